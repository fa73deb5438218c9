import type { TargetName } from '../findings/finding.js';
import type { Lacks } from '../findings/targets/table.js';
import type { AtomicType, SparkType } from '../spark/types.js';
/** What a table format can hold, and what `ALTER TABLE` can do to it. */
export interface Format {
    readonly using: 'parquet' | 'delta' | 'iceberg';
    /** `unnested` is only where every parent is a NOT NULL struct. */
    readonly notNull: 'nowhere' | 'unnested' | 'anywhere';
    readonly lacks: Lacks;
    /** The properties that a table of this type needs. */
    properties(type: SparkType): string[];
    widens(from: AtomicType, to: AtomicType): boolean;
}
export declare const FORMATS: Readonly<Partial<Record<TargetName, Format>>>;
/** The type with only those NOT NULLs that the format holds. */
export declare function withHeldNotNull<T extends SparkType>(type: T, notNull: Format['notNull']): T;
export declare function pathName(path: readonly string[]): string;
/** Why no table of the format can have this type, if none can. */
export declare function refusalOf(root: SparkType, { using, lacks }: Format): string | undefined;
