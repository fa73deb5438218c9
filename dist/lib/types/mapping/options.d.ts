import type { Json } from '../documents/json.js';
import type { RefFolders } from '../documents/resolver.js';
export declare const MAPPINGS: readonly ["standard", "json2spark", "snowplow"];
export declare const INTEGER_MODES: readonly ["narrowest", "long"];
export declare const UNION_MODES: readonly ["string", "merge"];
export declare const NULLABLE_MODES: readonly ["declared", "all"];
export declare const TUPLE_MODES: readonly ["struct", "array"];
export declare const NAME_MODES: readonly ["declared", "snake_case"];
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
    readonly nullable: (typeof NULLABLE_MODES)[number];
    readonly tuples: (typeof TUPLE_MODES)[number];
    readonly names: (typeof NAME_MODES)[number];
    readonly types: readonly TypeRule[];
    /** `format` value → Spark DDL type. */
    readonly formats: Readonly<Record<string, string>>;
    readonly refs: RefFolders;
}
export declare const DEFAULT_MAPPING: MappingOptions;
export declare function changedOptions(before: MappingOptions, after: MappingOptions): (keyof MappingOptions)[];
/** Options as the config file spells them, each on one line. */
export declare function optionLines(options: Partial<MappingOptions>): string[];
export type KeywordTest = (keyword: string, value: Json | undefined) => boolean;
/** Tells the keywords that can decide no type and no finding under these options. */
export declare function unreadKeywords(options: MappingOptions): KeywordTest;
