import { type Change, type Column, lastStep } from '../diff/change.js';
import { isContainer, isObject, type Json } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { fitsRange } from '../mapping/facts/bounds.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { exactIntegers, type IntegerRange } from '../mapping/spark/types.js';
import { present } from '../support/collections.js';
import { code, listOf, shorten } from '../support/wording.js';

/** A keyword or property that may be the cause of a change. One side is missing when it was added or removed. */
export interface Edit {
  readonly before?: SchemaNode | undefined;
  readonly after?: SchemaNode | undefined;
  /** Without it, the edit is described by its keyword and values. */
  readonly text?: string;
  /** It is the line to point at even if it was not edited, as a `$ref` is whose target went away. */
  readonly isCertain?: true;
  /** For a misspelt key: the keyword that it is close to. */
  readonly meant?: string;
}

/** The keywords that one side has and the other lacks, or has with another value. */
export function keywordEdits(
  before: readonly SchemaNode[],
  after: readonly SchemaNode[],
  signature = typeSignature,
): Edit[] {
  const only = (nodes: readonly SchemaNode[], others: readonly SchemaNode[]): SchemaNode[] =>
    nodes.filter((node) => !others.some((other) => other.key === node.key && signature(other) === signature(node)));
  const [removed, added] = [only(before, after), only(after, before)];
  return [
    ...added.map((node) => ({ before: removed.find(({ key }) => key === node.key), after: node })),
    ...removed.filter(({ key }) => !added.some((node) => node.key === key)).map((node) => ({ before: node })),
  ];
}

/** Nested schemas count only by their form: what changed inside them has a cause of its own. */
export function fullSignature(node: SchemaNode): string {
  const form = (value: Json): Json => (isObject(value) ? (value.type ?? {}) : value);
  if (Array.isArray(node.value)) return JSON.stringify(node.value.map(form));
  return isObject(node.value) ? `{${Math.min(Object.keys(node.value).length, 1)}}` : node.text;
}

function typeSignature(node: SchemaNode): string {
  if (node.key !== 'type') return fullSignature(node);
  const names = Array.isArray(node.value) ? node.value.map(String) : [String(node.value)];
  return names
    .filter((name) => name !== 'null')
    .sort()
    .join();
}

export function typeEdits(column: Pick<Column, 'before' | 'after'>): Edit[] {
  const [before, after] = [column.before, column.after] as [Mapped, Mapped];
  const edits = keywordEdits(before.origin, after.origin);
  const decisive = decisiveBound(before, after);
  const rank = ({ before: old, after: next }: Edit): number => {
    const { key } = (next ?? old) as SchemaNode;
    if (key === 'x-spark-type' || key === 'anyOf' || key === 'oneOf') return next ? 0 : 1;
    if (key === 'type') return old && next ? 2 : 5;
    return decisive && key.toLowerCase().endsWith(decisive) ? 3 : 4;
  };
  // Where no deciding keyword differs, something that the type needed is gone or was emptied.
  return [
    ...edits.sort((first, second) => rank(first) - rank(second)),
    ...before.origin.map((node) => ({ before: node })).reverse(),
  ];
}

/** The side on which the wider type's bound does not fit the narrower type. */
function decisiveBound(first: Mapped, second: Mapped): 'maximum' | 'minimum' | undefined {
  if (first.kind !== 'atom' || second.kind !== 'atom' || !first.bounds || !second.bounds) return undefined;
  const [firstRange, secondRange] = [exactIntegers(first.spark), exactIntegers(second.spark)] as [
    IntegerRange,
    IntegerRange,
  ];
  const [wider, narrower] =
    firstRange.max > secondRange.max ? [first.bounds, secondRange] : [second.bounds, firstRange];
  return fitsRange(wider.upper, narrower) ? 'minimum' : 'maximum';
}

export function nullabilityEdits(change: Change): Edit[] {
  const { before, after } = lastStep(change) as { before: Slot; after: Slot };
  const isEntry = ({ parent }: SchemaNode): boolean => Array.isArray(parent?.value);
  const [oldEntry, newEntry] = [before.nullOrigin.find(isEntry), after.nullOrigin.find(isEntry)];
  const others = (slot: Slot): SchemaNode[] => slot.nullOrigin.filter((node) => !isEntry(node) && !isNullBranch(node));
  const [oldBranch, newBranch] = [before.nullOrigin.find(isNullBranch), after.nullOrigin.find(isNullBranch)];
  return present([
    newEntry && !oldEntry && !after.nullable
      ? { after: newEntry, text: `${code(newEntry.text)} added to \`required\`` }
      : undefined,
    oldEntry && !newEntry && after.nullable
      ? { before: oldEntry, text: `${code(oldEntry.text)} removed from \`required\`` }
      : undefined,
    newBranch && !oldBranch ? { after: newBranch, text: 'a null branch added' } : undefined,
    oldBranch && !newBranch ? { before: oldBranch, text: 'the null branch removed' } : undefined,
    ...keywordEdits(others(before), others(after), fullSignature),
  ]);
}

function isNullBranch({ value, parent }: SchemaNode): boolean {
  const union = parent?.parent?.key;
  return (
    (union === 'anyOf' || union === 'oneOf') && [value].flat().every((member) => member === null || member === 'null')
  );
}

const ARRANGING = /^(type|(all|any|one)Of|if|then|else|patternProperties|additionalProperties|dependen\w+)$/;

/** How two versions of a schema differ in the way that they combine others: a branch or a pattern more or less. */
export function arrangementEdits(before: SchemaNode, after: SchemaNode): Edit[] {
  const arranging = (schema: SchemaNode): SchemaNode[] => schema.members().filter(({ key }) => ARRANGING.test(key));
  const inside = arranging(after).flatMap((next): Edit[] => {
    const old = before.get(next.key);
    const membersOf = (list: SchemaNode): readonly SchemaNode[] =>
      /Of$/.test(list.key) ? list.items() : /^(pattern|depend)/.test(list.key) ? list.members() : [];
    if (!old || membersOf(old).length === membersOf(next).length) return [];
    const isAdded = membersOf(next).length > membersOf(old).length;
    const [longer, shorter] = isAdded ? [next, old] : [old, next];
    const known = new Set(membersOf(shorter).map(({ text }) => text));
    const member = membersOf(longer).findLast(({ text }) => !known.has(text)) ?? longer;
    const text = `an entry ${isAdded ? 'added to' : 'removed from'} ${code(next.key)}`;
    return [isAdded ? { after: member, text } : { before: member, text }];
  });
  return [...inside, ...keywordEdits(arranging(before), arranging(after))];
}

export function describeEdit({ before, after, text }: Edit): string {
  if (text !== undefined) return text;
  if (!before || !after) return `${spell((after ?? before) as SchemaNode)} ${after ? 'added' : 'removed'}`;
  if (!isShort(before) || !isShort(after)) return `${spell(after)} changed`;
  return `${code(after.key)} changed from ${code(before.text)} to ${code(after.text)}`;
}

function isShort(node: SchemaNode): boolean {
  return (
    !isObject(node.value) && !(Array.isArray(node.value) && (node.value.length > 8 || node.value.some(isContainer)))
  );
}

function spell(node: SchemaNode): string {
  if (isShort(node)) return code(shorten(`${node.key}: ${node.text}`, 100));
  if (node.key !== 'anyOf' && node.key !== 'oneOf') return code(node.key);
  const names = node.items().map((branch) => (branch.get('$ref') ? 'a `$ref`' : branch.get('type')?.value));
  const isNameable = names.length <= 4 && names.every((name) => typeof name === 'string');
  return isNameable ? `${code(node.key)} of ${listOf(names as string[])}` : code(node.key);
}
