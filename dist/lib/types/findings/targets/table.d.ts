import type { Column, Hazard } from '../../changes/change.js';
import type { Site } from '../../changes/hazards.js';
import type { AtomicType, DecimalType, SparkType } from '../../spark/types.js';
import type { Level, TargetName } from '../finding.js';
/** What a table makes of a change, and the statements that it needs. */
export interface Verdict {
    readonly level: Level;
    /** Why, for a change that Spark alone would take better. */
    readonly objection?: string;
    readonly text?: string;
    readonly sql?: string | undefined;
    /** The statements are those of the whole table's migration. */
    readonly needsCopy?: true;
}
export type Refusal = Omit<Hazard, 'refusedBy'>;
/** A place where data is stored with its types. Undefined from a method means that it follows by itself. */
export interface Table {
    readonly name: Exclude<TargetName, 'spark'>;
    retype(column: Column): Verdict | undefined;
    add?(column: Column): Verdict | undefined;
    allowNull?(column: Column): Verdict | undefined;
    /** For a NOT NULL field that is gone, where that takes more than `allowNull`. */
    removeRequired?(column: Column): Verdict | undefined;
    /** What becomes of stored rows that lack a column that is now required. */
    readonly onRequired: string;
    readonly onReorder?: Verdict;
    rename?(column: Column, newName: string): Verdict | undefined;
    /** What it cannot hold at a column, however that came to be. */
    refusals(site: Site): readonly Refusal[];
    /** The way to a name that it refuses. */
    readonly nameRemedy?: Omit<Verdict, 'level'>;
}
export declare function atomsOf({ before, after }: Column): [from: AtomicType, to: AtomicType] | undefined;
export declare function isWiderAtSameScale(from: AtomicType, to: AtomicType): boolean;
export declare function wholeDigits({ precision, scale }: DecimalType): number;
export declare function unsupported(site: Site, subject: string): Refusal[];
/** Names a type that a format cannot store. `empty` is a struct without fields. */
export type Lacks = (kind: SparkType['kind'] | 'empty', isField: boolean) => string | undefined;
export declare function lacking(site: Site, lacks: Lacks): readonly Refusal[];
