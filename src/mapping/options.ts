import type { Json } from '../documents/json.js';
import type { RefFolders } from '../documents/resolver.js';
import { NONE } from '../support/collections.js';
import { isHint } from './hints.js';
import { keywordsUsedBy, typeRulesOf } from './type-rules.js';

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

function scalar(value: unknown): string {
  const isBare = typeof value === 'string' && /^[a-z][\w.-]*$/i.test(value) && !/^(null|true|false)$/i.test(value);
  return isBare ? value : JSON.stringify(value);
}

function flowMapping(entries: object): string {
  return `{${Object.entries(entries)
    .map(([key, value]) => `${scalar(key)}: ${scalar(value)}`)
    .join(', ')}}`;
}

/** Options as the config file spells them, each on one line. */
export function optionLines(options: Partial<MappingOptions>): string[] {
  const rule = ({ when, type }: TypeRule): string => `{when: ${flowMapping(when)}, type: ${scalar(type)}}`;
  return Object.entries(options).map(([key, value]) => {
    if (Array.isArray(value)) return `${key}: [${value.map(rule).join(', ')}]`;
    return `${key}: ${typeof value === 'string' ? value : flowMapping(value)}`;
  });
}

const ANNOTATIONS = ['description', 'title', '$comment', 'default', 'example', 'examples', 'readOnly', 'writeOnly'];
const VALIDATIONS = [
  'minLength',
  'maxLength',
  'pattern',
  'multipleOf',
  'minItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
];

export type KeywordTest = (keyword: string, value: Json | undefined) => boolean;

/** Tells the keywords that can decide no type and no finding under these options. */
export function unreadKeywords(options: MappingOptions): KeywordTest {
  const read = new Set(typeRulesOf(options, NONE).flatMap(keywordsUsedBy));
  const unread = new Set(
    [...ANNOTATIONS, ...(options.mapping === 'standard' ? VALIDATIONS : NONE)].filter((keyword) => !read.has(keyword)),
  );
  return (keyword, value) => unread.has(keyword) && !isHint(keyword, value);
}
