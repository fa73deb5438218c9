import { DEFAULT_MAPPING, type MappingOptions } from '../../mapping/options.js';
import type { RuleId } from '../../rules/finding.js';
import type { RuleLevels } from '../../rules/grade.js';
import type { TargetName } from '../../targets/target.js';
import type { WaiverLayout } from './waiver-layout.js';
import { FIRST_WAIVERS } from './waiver-layout.js';

export const FAIL_ON = ['breaking', 'warning', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export const POLICY_SOURCES = ['head', 'base'] as const;
export type PolicySource = (typeof POLICY_SOURCES)[number];

export const TYPE_SOURCES = ['pipeline', 'export'] as const;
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

/** What decides the verdict, as against what decides the types. Globs are relative to the repository's root. */
export interface Policy {
  readonly schemas: readonly string[];
  readonly exclude: readonly string[];
  readonly targets: readonly TargetName[];
  readonly failOn: FailOn;
  readonly rules: RuleLevels;
  readonly accept: readonly Waiver[];
  /** A schema, or a glob of schemas → the name of its table. */
  readonly tables: Readonly<Record<string, string>>;
  /** The folder with the real schema of each table. */
  readonly snapshots: string | undefined;
  /** Who makes the types of the tables: the team's own converter, or `export`. */
  readonly typesFrom: TypeSource | undefined;
  /** The files to search for queries. Without any, all are searched. */
  readonly readers: readonly string[];
  /** Whether a removed field that no query reads is accepted. */
  readonly acceptUnread: boolean;
  /** The least notice that a sunset must give. */
  readonly sunsetDays: number;
  /** A glob of the tags that mark a release. */
  readonly released: string | undefined;
  /** The logins and teams whose label approves a break. */
  readonly approvers: readonly string[];
}

export interface Config {
  readonly options: MappingOptions;
  readonly policy: Policy;
  /** Undefined when there is no config file. */
  readonly file?: string;
  /** The line of each top-level key. */
  readonly lines: Readonly<Record<string, number>>;
  readonly waiverLayout: WaiverLayout;
}

export const DEFAULT_CONFIG: Config = {
  options: DEFAULT_MAPPING,
  policy: {
    schemas: [],
    exclude: [],
    targets: ['spark'],
    failOn: 'breaking',
    rules: {},
    accept: [],
    tables: {},
    snapshots: undefined,
    typesFrom: undefined,
    readers: [],
    acceptUnread: false,
    sunsetDays: 30,
    released: undefined,
    approvers: [],
  },
  lines: {},
  waiverLayout: FIRST_WAIVERS,
};

/** Settings from flags, inputs or a caller. They beat the config file, on both sides. */
export type Overrides = { readonly [K in keyof (Policy & MappingOptions)]?: (Policy & MappingOptions)[K] | undefined };

export function withOverrides(config: Config, overrides: Overrides): Config {
  const override = <T extends object>(settings: T): T =>
    Object.fromEntries(
      Object.entries(settings).map(([key, value]) => [key, overrides[key as keyof Overrides] ?? value]),
    ) as T;
  return { ...config, options: override(config.options), policy: override(config.policy) };
}

const POLICY_KEYS: Readonly<Record<keyof Policy, string>> = {
  schemas: 'schemas',
  exclude: 'exclude',
  targets: 'targets',
  failOn: 'fail-on',
  rules: 'rules',
  accept: 'accept',
  tables: 'tables',
  snapshots: 'snapshots',
  typesFrom: 'types-from',
  readers: 'readers',
  acceptUnread: 'accept-unread',
  sunsetDays: 'sunset-days',
  released: 'released',
  approvers: 'approvers',
};

/** The keys, as the config file spells them, in which two policies differ. */
export function changedPolicyKeys(before: Policy, after: Policy): string[] {
  return (Object.keys(POLICY_KEYS) as (keyof typeof POLICY_KEYS)[])
    .filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
    .map((key) => POLICY_KEYS[key]);
}
