import type { Config } from '../config/config.js';
import type { Schema } from '../inventory/schema.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import { type NamedFile } from '../pairing/named.js';
import type { SparkType } from '../spark/types.js';
import type { Outcome } from './outcome.js';
export declare function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome;
export interface WholeType {
    readonly type: SparkType;
    readonly schema: MappedSchema;
    /** What whoever uses the type should know, each with its place. */
    readonly warnings: readonly string[];
}
/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
export declare function wholeTypeOf(found: Schema): WholeType;
