import { refuseNewConflict } from '../../documents/conflicts.js';
import { decodeLoosely } from '../../documents/decode.js';
import { isObject } from '../../documents/json.js';
import { SchemaDocument, type SchemaNode } from '../../documents/node.js';
import { parseContent, syntaxOf } from '../../documents/parse.js';
import { joinPath } from '../../documents/revisions/paths.js';
import type { Content } from '../../documents/revisions/revision.js';
import {
  INTEGER_MODES,
  MAPPINGS,
  NAME_MODES,
  NULLABLE_MODES,
  TUPLE_MODES,
  type TypeRule,
  UNION_MODES,
} from '../../mapping/options.js';
import { parseDdl } from '../../mapping/spark/parse-ddl.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import { PLACEHOLDER } from '../../mapping/type-rules.js';
import { RULE_IDS } from '../../rules/finding.js';
import { unique } from '../../support/collections.js';
import { isDay } from '../../support/days.js';
import { attempt, DriftError } from '../../support/errors.js';
import { choose } from '../../support/suggest.js';
import { code } from '../../support/wording.js';
import { TARGET_NAMES } from '../../targets/target.js';
import { type Config, DEFAULT_CONFIG, FAIL_ON, TYPE_SOURCES, type Waiver, withOverrides } from './config.js';
import { rootedGlob } from './globs.js';
import { APPROVER, CONFIG_KEYS, RULE_SETTINGS, TYPE_RULE_KEYS, WAIVER_KEYS } from './schema.js';
import { tableTemplate } from './table-template.js';
import { waiverLayoutOf } from './waiver-layout.js';

/** Paths in the file are relative to `folder`. */
export function parseConfig(content: Content, file: string, folder: string): Config {
  const parsed = parseContent(content, syntaxOf(file));
  if (parsed instanceof DriftError) throw new DriftError(parsed.message, { file, line: parsed.line });
  const { root } = new SchemaDocument(file, '', parsed);
  refuseNewConflict(root.document);
  const read = keysOf(root, 'key', CONFIG_KEYS);
  const globs = (node: SchemaNode): string[] => oneOrMany(node).map((item) => rootedGlob(text(item), folder, item));
  const config = withOverrides(DEFAULT_CONFIG, {
    schemas: read('schemas', globs),
    exclude: read('exclude', globs),
    targets: read('targets', targets),
    failOn: read('fail-on', choice(FAIL_ON)),
    rules: read('rules', (node) => recordOf(node, ruleSetting)),
    accept: read('accept', (node) => oneOrMany(node).flatMap(waivers)),
    tables: read('tables', (node) =>
      recordOf(node, (member) => checkedBy((name) => tableTemplate(member.key, name), member)),
    ),
    snapshots: read('snapshots', (node) => folderIn(node, folder)),
    typesFrom: read('types-from', choice(TYPE_SOURCES)),
    readers: read('readers', globs),
    acceptUnread: read('accept-unread', flag),
    sunsetDays: read('sunset-days', dayCount),
    released: read('released', text),
    approvers: read('approvers', (node) => oneOrMany(node).map(approver)),
    mapping: read('mapping', choice(MAPPINGS)),
    integers: read('integers', choice(INTEGER_MODES)),
    unions: read('unions', choice(UNION_MODES)),
    nullable: read('nullable', choice(NULLABLE_MODES)),
    tuples: read('tuples', choice(TUPLE_MODES)),
    names: read('names', choice(NAME_MODES)),
    types: read('types', (node) => oneOrMany(node).map(typeRule)),
    formats: read('formats', (node) => recordOf(node, (member) => checkedBy(parseDdl, member))),
    refs: read('refs', (node) => recordOf(node, (member) => folderIn(member, folder))),
  });
  const lines = Object.fromEntries(root.members().map(({ key, line }) => [key, line]));
  return { ...config, file, lines, waiverLayout: waiverLayoutOf(decodeLoosely(content.bytes), root.get('accept')) };
}

type KeyReader<K> = <T>(key: K, parse: (node: SchemaNode) => T) => T | undefined;

/** Checks a mapping's keys against `known`. A key with no value counts as absent. */
function keysOf<K extends string>(node: SchemaNode, what: string, known: Record<K, unknown>): KeyReader<K> {
  for (const member of membersOf(node)) choose(what, member.key, Object.keys(known), member);
  return (key, parse) => {
    const member = node.get(key);
    return member && member.value !== null ? parse(member) : undefined;
  };
}

function membersOf(node: SchemaNode): readonly SchemaNode[] {
  if (node.value !== null && !isObject(node.value)) throw node.error('expected a mapping of keys to values');
  return node.members();
}

function recordOf<T>(node: SchemaNode, parse: (member: SchemaNode) => T): Record<string, T> {
  return Object.fromEntries(membersOf(node).map((member) => [member.key, parse(member)]));
}

function oneOrMany(node: SchemaNode): readonly SchemaNode[] {
  return Array.isArray(node.value) ? node.items() : [node];
}

function text(node: SchemaNode): string {
  if (typeof node.value === 'number') return node.text;
  if (typeof node.value !== 'string') throw node.error(`expected text, found ${code(node.text)}`);
  return node.value;
}

function choice<T extends string>(choices: readonly T[]): (node: SchemaNode) => T {
  return (node) => choose(`value for ${code(node.key)}:`, node.value, choices, node);
}

function targets(node: SchemaNode): (typeof TARGET_NAMES)[number][] {
  const names = unique(oneOrMany(node).map((item) => choose('target', item.value, TARGET_NAMES, item)));
  if (names.length === 0) throw node.error('`targets` needs at least one target');
  return names;
}

function ruleSetting(node: SchemaNode): (typeof RULE_SETTINGS)[number] {
  choose('rule', node.key, RULE_IDS, node);
  return choice(RULE_SETTINGS)(node);
}

function checkedBy(parse: (written: string) => unknown, node: SchemaNode): string {
  const parsed = attempt(() => parse(text(node)));
  if (parsed instanceof DriftError) throw node.error(parsed.message);
  return text(node);
}

function typeRule(node: SchemaNode): TypeRule {
  const read = keysOf(node, 'key of a type', TYPE_RULE_KEYS);
  const when = read('when', (keywords) => recordOf(keywords, ({ value }) => value));
  // A placeholder in a decimal is filled in by each schema. Any other may stand for a whole type.
  const check = (written: string): unknown =>
    written.includes('{') && !/^decimal/i.test(written)
      ? written
      : parseDdl(written.replace(PLACEHOLDER, (_all, _name, at: number) => (written[at - 1] === '(' ? '38' : '0')));
  const type = read('type', (written) => checkedBy(check, written));
  if (!when || Object.keys(when).length === 0 || !type)
    throw node.error('an entry of `types` needs a `when` with at least one keyword, and a `type`');
  return { when, type };
}

function folderIn(node: SchemaNode, folder: string): string {
  const path = joinPath(folder, text(node));
  if (path === undefined) throw node.error(`${code(text(node))} leads out of the repository`);
  return path;
}

/** An entry that lists several files or causes stands for one waiver for each. */
function waivers(node: SchemaNode): Waiver[] {
  const read = keysOf(node, 'waiver key', WAIVER_KEYS);
  const texts = (list: SchemaNode): string[] => oneOrMany(list).map(text);
  const [files = [], causes = [undefined], reason] = [
    read('file', texts),
    read('cause', texts),
    read('reason', text)?.trim(),
  ];
  if (!files[0] || !reason) throw node.error(`a waiver needs a ${files[0] ? '`reason`' : '`file`'}`);
  if (files.length > 1 && causes.length > 1)
    throw node.error('a waiver may list several files or several causes, but not both');
  const [column, rule, until] = [read('column', text), read('rule', choice(RULE_IDS)), read('until', day)];
  const [before, after] = [read('before', typeText), read('after', typeText)];
  return files.flatMap((file) =>
    causes.map((cause) => ({
      file,
      ...(column !== undefined && { column }),
      ...(rule && { rule }),
      ...(cause !== undefined && { cause }),
      ...(before !== undefined && { before }),
      ...(after !== undefined && { after }),
      reason,
      ...(until && { until }),
    })),
  );
}

function day(node: SchemaNode): string {
  if (!isDay(text(node))) throw node.error(`${code(text(node))} is not a date of the form 2027-03-01`);
  return text(node);
}

function dayCount(node: SchemaNode): number {
  if (!/^\d{1,4}$/.test(String(node.value))) throw node.error(`expected a number of days, found ${code(node.text)}`);
  return Number(node.value);
}

function flag(node: SchemaNode): boolean {
  if (typeof node.value !== 'boolean') throw node.error(`expected \`true\` or \`false\`, found ${code(node.text)}`);
  return node.value;
}

function approver(node: SchemaNode): string {
  if (!APPROVER.test(text(node)))
    throw node.error(`${code(text(node))} is neither a login nor a team such as \`@acme/data\``);
  return text(node);
}

/** As findings spell it, so that `long` is `bigint`. A report cuts a very large type short, and that stays as it is. */
function typeText(node: SchemaNode): string {
  return text(node).includes('...') ? text(node) : simpleString(parseDdl(checkedBy(parseDdl, node)));
}
