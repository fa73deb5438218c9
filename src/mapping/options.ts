import type { Json } from '../documents/json.js';
import type { RefFolders } from '../documents/resolver.js';

export const MAPPINGS = ['standard', 'json2spark', 'snowplow'] as const;
export const INTEGER_MODES = ['narrowest', 'long'] as const;
export const UNION_MODES = ['string', 'merge'] as const;
export const NULLABLE_MODES = ['declared', 'all'] as const;
export const TUPLE_MODES = ['struct', 'array'] as const;
export const NAME_MODES = ['declared', 'snake_case'] as const;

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

export const DEFAULT_MAPPING: MappingOptions = {
  mapping: 'standard',
  integers: 'narrowest',
  unions: 'string',
  nullable: 'declared',
  tuples: 'struct',
  names: 'declared',
  types: [],
  formats: {},
  refs: {},
};

export function changedOptions(before: MappingOptions, after: MappingOptions): (keyof MappingOptions)[] {
  const canonical = (value: string | object): string =>
    typeof value === 'string' ? value : JSON.stringify(Object.entries(value).sort());
  return (Object.keys(DEFAULT_MAPPING) as (keyof MappingOptions)[]).filter(
    (key) => before[key] !== after[key] && canonical(before[key]) !== canonical(after[key]),
  );
}
