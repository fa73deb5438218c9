import type { Meaning } from './application.js';
/** Undefined for a function of which nothing is known but that it uses its arguments. */
export declare function meaningOf(name: string): Meaning | undefined;
