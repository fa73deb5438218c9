import type { Config } from '../config/config.js';
import type { MappedSchema } from '../mapping/mapper.js';
import { type NamedFile } from '../pairing/named.js';
import type { Located } from '../pairing/pair.js';
import type { SparkType } from '../spark/types.js';
import { type Outcome } from './comparer.js';
export declare function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome;
export interface WholeType {
    readonly type: SparkType;
    readonly schema: MappedSchema;
    /** What whoever uses the type should know, each with its place. */
    readonly warnings: readonly string[];
}
/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
export declare function wholeTypeOf(located: Located): WholeType;
