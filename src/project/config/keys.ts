import type { MappingOptions, TypeRule } from '../../mapping/options.js';
import {
  INTEGER_MODES,
  MAPPINGS,
  NAME_MODES,
  NULLABLE_MODES,
  TUPLE_MODES,
  UNION_MODES,
} from '../../mapping/options.js';
import { parseDdl } from '../../mapping/spark/parse-ddl.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import { tableNameParts } from '../../mapping/spark/table-name.js';
import { PLACEHOLDER } from '../../mapping/type-rules.js';
import { RULE_IDS } from '../../rules/entries/index.js';
import type { RuleId } from '../../rules/finding.js';
import type { RuleLevels } from '../../rules/grade.js';
import { NONE, unique } from '../../support/collections.js';
import { isDay } from '../../support/days.js';
import { DriftError } from '../../support/errors.js';
import { code } from '../../support/wording.js';
import type { TargetName } from '../../targets/target.js';
import { LEVELS, TARGET_NAMES } from '../../targets/target.js';
import { rootedGlob, tableTemplate } from './globs.js';
import type { ValueType } from './values.js';
import {
  checkedText,
  choiceOf,
  converted,
  DAY_COUNT,
  described,
  FLAG,
  FOLDER,
  GLOB,
  objectOf,
  oneOrMany,
  recordOf,
  TEXT,
  textOrObject,
} from './values.js';

export const FAIL_ON = ['breaking', 'warning', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

const TYPE_SOURCES = ['pipeline', 'export'] as const;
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

const DAY = checkedText(
  (text) => {
    if (!isDay(text)) throw new DriftError(`${code(text)} is not a date of the form 2027-03-01`);
  },
  { format: 'date' },
);

/** As findings spell it, so that `long` is `bigint`. A report cuts a very large type short, and that stays as it is. */
const REPORTED_TYPE = converted(TEXT, (text) => (text.includes('...') ? text : simpleString(parseDdl(text))));

/** An entry that lists several files or causes stands for one waiver for each. */
const WAIVERS = converted(
  objectOf('waiver key', {
    file: described(oneOrMany(TEXT), 'The schema, as reports name it, or a glob.'),
    column: described(TEXT, 'The column, as reports name it. Without it, every column.'),
    rule: described(choiceOf(RULE_IDS), 'Without it, every rule.'),
    cause: described(oneOrMany(TEXT), 'The edit behind the findings, as file#pointer. Without it, every cause.'),
    before: described(REPORTED_TYPE, 'The old Spark type, in DDL. Without it, any.'),
    after: described(REPORTED_TYPE, 'The new Spark type, in DDL. Without it, any.'),
    reason: described(
      converted(TEXT, (text) => text.trim(), { minLength: 1 }),
      'Shown in reports and changelogs.',
    ),
    until: described(DAY, 'The last day on which the waiver holds, in UTC.'),
  }),
  ({ file: files = NONE, cause: causes = [undefined], reason, ...others }): Waiver[] => {
    if (!files[0] || !reason) throw new DriftError(`a waiver needs a ${files[0] ? '`reason`' : '`file`'}`);
    if (files.length > 1 && causes.length > 1)
      throw new DriftError('a waiver may list several files or several causes, but not both');
    return files.flatMap((file) =>
      causes.map((cause) => ({ file, ...others, ...(cause !== undefined && { cause }), reason })),
    );
  },
  { required: ['file', 'reason'] },
);

/** A placeholder in a decimal is filled in by each schema. Any other may stand for a whole type. */
const TYPE_TEMPLATE = checkedText(
  (text) =>
    (text.includes('{') && !/^decimal/i.test(text)) ||
    parseDdl(text.replace(PLACEHOLDER, (_all, _name, at: number) => (text[at - 1] === '(' ? '38' : '0'))),
);

const TYPE_RULE = converted(
  objectOf('key of a type', {
    when: described(
      recordOf({ schema: {}, read: ({ value }) => value }),
      'The keywords that a schema must have, with their values.',
    ),
    type: described(TYPE_TEMPLATE, 'A Spark DDL type. `{precision}` stands for the value of that keyword.'),
  }),
  ({ when = {}, type }): TypeRule => {
    if (Object.keys(when).length === 0 || !type)
      throw new DriftError('an entry of `types` needs a `when` with at least one keyword, and a `type`');
    return { when, type };
  },
  { required: ['when', 'type'] },
);

const TARGETS = converted(oneOrMany(choiceOf(TARGET_NAMES, 'target')), (names): readonly TargetName[] => {
  if (names.length === 0) throw new DriftError('`targets` needs at least one target');
  return unique(names);
});

const LOGIN_OR_TEAM = /^@?[\w-]+(\[bot\]|\/[\w.-]+)?$/;
const APPROVER = checkedText(
  (text) => {
    if (!LOGIN_OR_TEAM.test(text))
      throw new DriftError(`${code(text)} is neither a login nor a team such as \`@acme/data\``);
  },
  { pattern: LOGIN_OR_TEAM.source },
);

/** What users can depend on. A break is accepted when it breaks none of these. */
export interface Released {
  /** A glob of release tags. */
  readonly tags?: string;
  /** A glob of release branches. */
  readonly branches?: string;
  /** All that the base branch had this many days ago. */
  readonly 'after-days'?: number;
}

const REF_GLOB = checkedText(
  (text) => {
    if (text.trim() === '') throw new DriftError('`released` needs a glob such as "v*", and this one is empty');
  },
  { minLength: 1 },
);

const RELEASED = textOrObject(
  REF_GLOB,
  converted(
    objectOf('key of `released`', {
      tags: described(REF_GLOB, 'A glob of release tags.'),
      branches: described(REF_GLOB, 'A glob of release branches.'),
      'after-days': described(DAY_COUNT, 'What the base branch had this many days ago counts as released.'),
    }),
    (forms): Released => {
      if (Object.keys(forms).length === 0) throw new DriftError('`released` needs `tags`, `branches` or `after-days`');
      return forms;
    },
    { minProperties: 1 },
  ),
);

/** An entry of `tables` whose table keeps each event in one column. */
export interface TableWithColumn {
  readonly name: string;
  readonly column?: string;
  /** `struct` is the default, and `json` is JSON text. */
  readonly as?: 'struct' | 'json';
}

const TABLE = converted(
  textOrObject(
    TEXT,
    objectOf('key of a table', {
      name: described(TEXT, 'The table.'),
      column: described(
        checkedText((text) => tableNameParts(text)),
        'The column that holds the event.',
      ),
      as: described(choiceOf(['struct', 'json'] as const), 'Whether that column is a struct or JSON text.'),
    }),
  ),
  (entry, node): string | TableWithColumn => {
    const { name, ...others } = typeof entry === 'string' ? { name: entry } : entry;
    if (name === undefined || ('as' in others && !others.column))
      throw new DriftError('a table needs a `name`, and `as` needs a `column`');
    tableTemplate(node.key, name);
    return typeof entry === 'string' ? entry : { name, ...others };
  },
);

const PARAMETERS = converted(
  recordOf(recordOf(TEXT)),
  (entries, node, folder): Readonly<Record<string, Readonly<Record<string, string>>>> =>
    Object.fromEntries(
      Object.entries(entries).map(([glob, values]) => [
        folder === undefined ? glob : rootedGlob(glob, folder, node),
        values,
      ]),
    ),
);

/** A key of the policy, with the value that it has in a config file that leaves it out. */
interface PolicyKey<T> extends ValueType<T> {
  readonly initial: T;
}

function key<T>(type: ValueType<T>, initial: NoInfer<T>, description: string): PolicyKey<T> {
  return { ...described(type, description), initial };
}

/** The keys that decide the verdict. The config file spells `failOn` as `fail-on`. */
export const POLICY_KEYS = {
  schemas: key(oneOrMany(GLOB), [], 'Globs of the schemas to check, relative to this file.'),
  exclude: key(oneOrMany(GLOB), [], 'Globs of the files to leave out, relative to this file.'),
  targets: key(TARGETS, ['spark'], 'Where the data lives.'),
  failOn: key(choiceOf(FAIL_ON), 'breaking', 'The lowest level that fails the gate.'),
  rules: key<RuleLevels>(
    recordOf(choiceOf([...LEVELS, 'off']), { what: 'rule', choices: RULE_IDS }),
    {},
    'A level of your own for a rule.',
  ),
  accept: key<readonly Waiver[]>(
    converted(oneOrMany(WAIVERS), (entries) => entries.flat()),
    [],
    'Findings that are intended.',
  ),
  tables: key(
    recordOf(TABLE),
    {},
    'The table of a schema, or of a glob of schemas. `{name}` in a key fills `{name}` in its table.',
  ),
  snapshots: key<string | undefined>(
    FOLDER,
    undefined,
    'The folder with the real schema of each table, in a file named TABLE.ENDING.',
  ),
  typesFrom: key<TypeSource | undefined>(
    choiceOf(TYPE_SOURCES),
    undefined,
    'Who makes the types of your tables: your own `pipeline`, or `export`.',
  ),
  readers: key(oneOrMany(GLOB), [], 'Globs of the files to search for queries, relative to this file.'),
  parameters: key(
    PARAMETERS,
    {},
    'The values of the parameters in the queries that a glob matches. The first glob that has a name decides.',
  ),
  acceptUnread: key(FLAG, false, 'Accepts the removal of a field that no query reads or mentions.'),
  sunsetDays: key(DAY_COUNT, 30, 'The least notice that an `x-sunset` must give.'),
  released: key<string | Released | undefined>(
    RELEASED,
    undefined,
    'What users can depend on. Text is short for `tags`. A break of anything else is accepted.',
  ),
  approvers: key(
    oneOrMany(APPROVER),
    [],
    'The logins and teams whose label approves a break. Always read from the base.',
  ),
};

/** The keys that decide the types. */
export const MAPPING_KEYS: { readonly [Key in keyof MappingOptions]: ValueType<MappingOptions[Key]> } = {
  mapping: described(choiceOf(MAPPINGS), 'The rules by which schemas become Spark types.'),
  integers: described(choiceOf(INTEGER_MODES), '`long` never narrows by bounds.'),
  unions: described(choiceOf(UNION_MODES), '`merge` gives a union the common type of its branches.'),
  nullable: described(choiceOf(NULLABLE_MODES), '`all` makes every field, element and value nullable.'),
  tuples: described(choiceOf(TUPLE_MODES), '`array` makes every tuple an array.'),
  names: described(choiceOf(NAME_MODES), '`snake_case` names columns as loaders do.'),
  types: described(oneOrMany(TYPE_RULE), 'Spark types by keywords. The first entry that matches decides.'),
  formats: described(recordOf(checkedText((text) => parseDdl(text))), 'A Spark DDL type for a `format` value.'),
  refs: described(recordOf(FOLDER), 'The folder that holds the schemas of a URL prefix.'),
};
