import type { MappedSchema } from '../../mapping/graph.js';
import type { SparkType } from '../../mapping/spark/types.js';
import type { Config } from '../../project/config/config.js';
import type { Schema } from '../../project/inventory/schema.js';
import { type NamedFile } from '../../project/pairing/named.js';
import type { Outcome } from './outcome.js';
export declare function compareFiles(old: NamedFile, next: NamedFile, config: Config, today?: string): Outcome;
export interface WholeType {
    readonly type: SparkType;
    readonly schema: MappedSchema;
    /** What whoever uses the type should know, each with its place. */
    readonly warnings: readonly string[];
}
/** Every column of a schema. With no base to answer for them, all its flaws are errors. */
export declare function mapWholeSchema(found: Schema): WholeType;
