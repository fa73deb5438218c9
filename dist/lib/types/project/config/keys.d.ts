import type { MappingOptions } from '../../mapping/options.js';
import type { RuleId } from '../../rules/finding.js';
import type { ValueType } from './values.js';
export declare const FAIL_ON: readonly ["breaking", "warning", "never"];
export type FailOn = (typeof FAIL_ON)[number];
declare const TYPE_SOURCES: readonly ["pipeline", "export"];
export type TypeSource = (typeof TYPE_SOURCES)[number];
/** An entry of `accept`. Without `column` or `rule` it covers them all. */
export interface Waiver {
    readonly file: string;
    readonly column?: string;
    readonly rule?: RuleId;
    /** `file#pointer` of the edit, to cover one edit of a shared definition wherever it reaches. */
    readonly cause?: string;
    /** The two types, in DDL. With them, it accepts no later change of the same column. */
    readonly before?: string;
    readonly after?: string;
    readonly reason: string;
    /** The last day on which it holds, as YYYY-MM-DD. */
    readonly until?: string;
}
/** What users can depend on. A break is accepted when it breaks none of these. */
export interface Released {
    /** A glob of release tags. */
    readonly tags?: string;
    /** A glob of release branches. */
    readonly branches?: string;
    /** All that the base branch had this many days ago. */
    readonly 'after-days'?: number;
}
/** An entry of `tables` whose table keeps each event in one column. */
export interface TableWithColumn {
    readonly name: string;
    readonly column?: string;
    /** `struct` is the default, and `json` is JSON text. */
    readonly as?: 'struct' | 'json';
}
/** A key of the policy, with the value that it has in a config file that leaves it out. */
interface PolicyKey<T> extends ValueType<T> {
    readonly initial: T;
}
/** The keys that decide the verdict. The config file spells `failOn` as `fail-on`. */
export declare const POLICY_KEYS: {
    schemas: PolicyKey<readonly string[]>;
    exclude: PolicyKey<readonly string[]>;
    targets: PolicyKey<readonly ("spark" | "parquet" | "delta" | "delta-widening" | "iceberg" | "monetdb")[]>;
    failOn: PolicyKey<"never" | "breaking" | "warning">;
    rules: PolicyKey<Readonly<Partial<Record<import("../../diff/change.js").HazardKind | import("../../diff/change.js").Retyping | "field-removed" | "field-added" | "required-field-added" | "nullability-tightened" | "nullability-relaxed" | "value-removed" | "value-added" | "hint-ignored" | "field-renamed" | "pin-mismatch" | "fields-reordered" | "fallback-shape-changed" | "ref-unresolved" | "ref-broken" | "field-deprecated" | "schema-deprecated" | "sunset-too-soon" | "schema-added" | "schema-renamed" | "schema-unreadable" | "schema-removed" | "schema-invalid", "breaking" | "warning" | "safe" | "off">>>>;
    accept: PolicyKey<readonly Waiver[]>;
    tables: PolicyKey<Readonly<Record<string, string | TableWithColumn>>>;
    snapshots: PolicyKey<string | undefined>;
    typesFrom: PolicyKey<"export" | "pipeline" | undefined>;
    readers: PolicyKey<readonly string[]>;
    parameters: PolicyKey<Readonly<Record<string, Readonly<Record<string, string>>>>>;
    acceptUnread: PolicyKey<boolean>;
    sunsetDays: PolicyKey<number>;
    released: PolicyKey<string | Released | undefined>;
    approvers: PolicyKey<readonly string[]>;
};
/** The keys that decide the types. */
export declare const MAPPING_KEYS: {
    readonly [Key in keyof MappingOptions]: ValueType<MappingOptions[Key]>;
};
export {};
