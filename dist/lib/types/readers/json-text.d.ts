import type { Application } from './application.js';
import type { Traced } from './values.js';
export declare function inJson(application: Application, steps: readonly string[] | undefined): Traced;
/** Undefined for a path that is filled in at run time, or has a form that is not known here. */
export declare function stepsOf(path: string | undefined): string[] | undefined;
/** It reads just the keys that its schema has. */
export declare function fromJson({ atom, text, touch }: Application): Traced;
