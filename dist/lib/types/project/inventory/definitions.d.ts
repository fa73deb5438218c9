import type { Schema } from './schema.js';
/**
 * Decides which definitions of bundles are checked by themselves: those that no checked schema uses.
 * Definitions that only use one another cannot each leave it to the other, so all of them are.
 */
export declare function withDefinitionsSettled(schemas: readonly Schema[]): Schema[];
