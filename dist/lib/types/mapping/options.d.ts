import type { Json } from '../documents/json.js';
import type { RefFolders } from '../documents/resolver.js';
export declare const MAPPINGS: readonly ["standard", "json2spark"];
export declare const INTEGER_MODES: readonly ["narrowest", "long"];
export declare const UNION_MODES: readonly ["string", "merge"];
/** Gives a Spark type to each schema that has all the keywords of `when`. */
export interface TypeRule {
    readonly when: Readonly<Record<string, Json>>;
    /** A Spark DDL type, in which `{precision}` stands for the value of that keyword. */
    readonly type: string;
}
export interface MappingOptions {
    readonly mapping: (typeof MAPPINGS)[number];
    readonly integers: (typeof INTEGER_MODES)[number];
    readonly unions: (typeof UNION_MODES)[number];
    /** `format` value → Spark DDL type. */
    readonly formats: Readonly<Record<string, string>>;
    readonly refs: RefFolders;
}
export declare const DEFAULT_MAPPING: MappingOptions;
export declare function changedOptions(before: MappingOptions, after: MappingOptions): (keyof MappingOptions)[];
