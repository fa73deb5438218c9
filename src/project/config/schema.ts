import type { JsonObject } from '../../documents/json.js';
import {
  INTEGER_MODES,
  MAPPINGS,
  NAME_MODES,
  NULLABLE_MODES,
  TUPLE_MODES,
  UNION_MODES,
} from '../../mapping/options.js';
import { RULE_IDS } from '../../rules/finding.js';
import { LEVELS, TARGET_NAMES } from '../../targets/target.js';
import { FAIL_ON, TYPE_SOURCES } from './config.js';

export const RULE_SETTINGS = [...LEVELS, 'off'] as const;

export const APPROVER = /^@?[\w-]+(\[bot\]|\/[\w.-]+)?$/;

function oneOrMore(item: JsonObject, description: string): JsonObject {
  return { description, anyOf: [item, { type: 'array', items: item }] };
}

export const WAIVER_KEYS = {
  file: oneOrMore({ type: 'string' }, 'The schema, as reports name it, or a glob.'),
  column: { type: 'string', description: 'The column, as reports name it. Without it, every column.' },
  rule: { enum: [...RULE_IDS], description: 'Without it, every rule.' },
  cause: oneOrMore({ type: 'string' }, 'The edit behind the findings, as file#pointer. Without it, every cause.'),
  before: { type: 'string', description: 'The old Spark type, in DDL. Without it, any.' },
  after: { type: 'string', description: 'The new Spark type, in DDL. Without it, any.' },
  reason: { type: 'string', minLength: 1, description: 'Shown in reports and changelogs.' },
  until: { type: 'string', format: 'date', description: 'The last day on which the waiver holds, in UTC.' },
} satisfies JsonObject;

export const TYPE_RULE_KEYS = {
  when: { type: 'object', minProperties: 1, description: 'The keywords that a schema must have, with their values.' },
  type: { type: 'string', description: 'A Spark DDL type. `{precision}` stands for the value of that keyword.' },
} satisfies JsonObject;

export const CONFIG_KEYS = {
  $schema: { type: 'string' },
  schemas: oneOrMore({ type: 'string' }, 'Globs of the schemas to check, relative to this file.'),
  exclude: oneOrMore({ type: 'string' }, 'Globs of the files to leave out, relative to this file.'),
  targets: oneOrMore({ enum: [...TARGET_NAMES] }, 'Where the data lives.'),
  'fail-on': { enum: [...FAIL_ON], description: 'The lowest level that fails the gate.' },
  rules: {
    type: 'object',
    description: 'A level of your own for a rule.',
    propertyNames: { enum: [...RULE_IDS] },
    additionalProperties: { enum: [...RULE_SETTINGS] },
  },
  accept: {
    type: 'array',
    description: 'Findings that are intended.',
    items: { type: 'object', required: ['file', 'reason'], properties: WAIVER_KEYS, additionalProperties: false },
  },
  tables: {
    type: 'object',
    description: 'The table of a schema, or of a glob of schemas. `{name}` in a key fills `{name}` in its table.',
    additionalProperties: { type: 'string' },
  },
  snapshots: {
    type: 'string',
    description: 'The folder with the real schema of each table, in a file named TABLE.ENDING.',
  },
  'types-from': {
    enum: [...TYPE_SOURCES],
    description: 'Who makes the types of your tables: your own `pipeline`, or `export`.',
  },
  readers: oneOrMore({ type: 'string' }, 'Globs of the files to search for queries, relative to this file.'),
  'accept-unread': { type: 'boolean', description: 'Accepts the removal of a field that no query reads or mentions.' },
  'sunset-days': {
    type: 'integer',
    minimum: 0,
    maximum: 9999,
    description: 'The least notice that an `x-sunset` must give.',
  },
  released: {
    type: 'string',
    description: 'A glob of release tags. A break of what came after the latest is accepted.',
  },
  approvers: oneOrMore(
    { type: 'string', pattern: APPROVER.source },
    'The logins and teams whose label approves a break. Always read from the base.',
  ),
  mapping: { enum: [...MAPPINGS], description: 'The rules by which schemas become Spark types.' },
  integers: { enum: [...INTEGER_MODES], description: '`long` never narrows by bounds.' },
  unions: { enum: [...UNION_MODES], description: '`merge` gives a union the common type of its branches.' },
  nullable: { enum: [...NULLABLE_MODES], description: '`all` makes every field, element and value nullable.' },
  tuples: { enum: [...TUPLE_MODES], description: '`array` makes every tuple an array.' },
  names: { enum: [...NAME_MODES], description: '`snake_case` names columns as loaders do.' },
  types: {
    type: 'array',
    description: 'Spark types by keywords. The first entry that matches decides.',
    items: { type: 'object', required: ['when', 'type'], properties: TYPE_RULE_KEYS, additionalProperties: false },
  },
  formats: {
    type: 'object',
    description: 'A Spark DDL type for a `format` value.',
    additionalProperties: { type: 'string' },
  },
  refs: {
    type: 'object',
    description: 'The folder that holds the schemas of a URL prefix.',
    additionalProperties: { type: 'string' },
  },
} satisfies JsonObject;

/** Published as docs/config.schema.json, for editors. */
export const CONFIG_SCHEMA: JsonObject = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: '.spark-schema-drift.yml',
  type: 'object',
  properties: CONFIG_KEYS,
  additionalProperties: false,
};
