import { decodeLoosely } from '../../documents/decode.js';
import { CONFIG_NAMES } from '../../documents/file-names.js';
import type { JsonObject } from '../../documents/json.js';
import { refuseNewConflict, SchemaDocument } from '../../documents/node.js';
import { parseContent, syntaxOf } from '../../documents/parse.js';
import { parseJson } from '../../documents/parse-json.js';
import type { Content } from '../../documents/revisions/revision.js';
import type { MappingOptions } from '../../mapping/options.js';
import { DEFAULT_MAPPING } from '../../mapping/options.js';
import { attempt, DriftError } from '../../support/errors.js';
import { MAPPING_KEYS, POLICY_KEYS } from './keys.js';
import type { ValueType } from './values.js';
import { objectOf, TEXT } from './values.js';
import type { WaiverLayout } from './waiver-layout.js';
import { FIRST_WAIVERS, waiverLayoutOf } from './waiver-layout.js';

export const POLICY_SOURCES = ['head', 'base'] as const;
export type PolicySource = (typeof POLICY_SOURCES)[number];

/** What decides the verdict, as against what decides the types. Globs are relative to the repository's root. */
export type Policy = { readonly [Key in keyof typeof POLICY_KEYS]: (typeof POLICY_KEYS)[Key]['initial'] };

export interface Config {
  readonly options: MappingOptions;
  readonly policy: Policy;
  /** Undefined when there is no config file. */
  readonly file?: string;
  /** For the defaults that stand in for a broken file: what is wrong with that. */
  readonly flaw?: DriftError;
  /** The line of each top-level key. */
  readonly lines: Readonly<Record<string, number>>;
  readonly waiverLayout: WaiverLayout;
}

/** Settings from flags, inputs or a caller. They beat the config file, on both sides. */
export type Overrides = { readonly [K in keyof (Policy & MappingOptions)]?: (Policy & MappingOptions)[K] | undefined };

export const DEFAULT_CONFIG: Config = {
  options: DEFAULT_MAPPING,
  policy: Object.fromEntries(Object.entries(POLICY_KEYS).map(([key, { initial }]) => [key, initial])) as Policy,
  lines: {},
  waiverLayout: FIRST_WAIVERS,
};

const KEYS: [string, ValueType<unknown>][] = Object.entries({ ...POLICY_KEYS, ...MAPPING_KEYS });

const CONFIG_FILE = objectOf<Record<string, ValueType<unknown>>>('key', {
  $schema: TEXT,
  ...Object.fromEntries(KEYS.map(([key, type]) => [spelledInFile(key), type])),
});

/** Published as docs/config.schema.json, for editors. */
export const CONFIG_SCHEMA: JsonObject = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: CONFIG_NAMES[0],
  ...CONFIG_FILE.schema,
};

function spelledInFile(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Paths in the file are relative to `folder`. */
export function parseConfig(content: Content, file: string, folder: string): Config {
  const parsed = parseContent(content, syntaxOf(file));
  if (parsed instanceof DriftError) throw new DriftError(parsed.message, { file, line: parsed.line });
  const { root } = new SchemaDocument(file, '', parsed);
  refuseNewConflict(root.document);
  const values = CONFIG_FILE.read(root, folder);
  const config = withOverrides(
    DEFAULT_CONFIG,
    Object.fromEntries(KEYS.map(([key]) => [key, values[spelledInFile(key)]])),
  );
  const lines = Object.fromEntries(root.members().map(({ key, line }) => [key, line]));
  return { ...config, file, lines, waiverLayout: waiverLayoutOf(decodeLoosely(content.bytes), root.get('accept')) };
}

/** Reads a library caller's options as the config file's keys are read, since JavaScript has no compiler to catch a slip. */
export function parseOptions(options: Overrides): Overrides {
  const given = KEYS.filter(
    ([key]) =>
      (options[key as keyof Overrides] ?? undefined) !== undefined &&
      !(key === 'targets' && options.targets?.length === 0),
  );
  const text = JSON.stringify(Object.fromEntries(given.map(([key]) => [key, options[key as keyof Overrides]])));
  const { root } = new SchemaDocument('', '', parseJson(text));
  const values = attempt(() => objectOf('option', Object.fromEntries(given)).read(root, undefined));
  if (values instanceof DriftError) throw new DriftError(values.message);
  return values;
}

export function withOverrides(config: Config, overrides: Overrides): Config {
  const override = <T extends object>(settings: T): T =>
    Object.fromEntries(
      Object.entries(settings).map(([key, value]) => [key, overrides[key as keyof Overrides] ?? value]),
    ) as T;
  return { ...config, options: override(config.options), policy: override(config.policy) };
}

/** The keys, as the config file spells them, in which two policies differ. */
export function changedPolicyKeys(before: Policy, after: Policy): string[] {
  return (Object.keys(POLICY_KEYS) as (keyof Policy)[])
    .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
    .map(spelledInFile);
}
