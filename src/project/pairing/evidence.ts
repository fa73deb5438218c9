import { withoutExtensions } from '../../documents/file-names.js';
import { declaredId } from '../../documents/identifiers.js';
import type { SchemaNode } from '../../documents/node.js';
import { groupBy, lazy, NONE, present } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import type { Pass } from '../../support/matcher.js';
import { holdersOf } from '../../support/matcher.js';
import { dereferenced, lastingNameOf, textAt } from '../containers/container.js';
import type { Schema } from '../inventory/schema.js';
import { isCompared } from '../inventory/schema.js';
import { columnsIn, keptShare, likeness, signatureOf } from './likeness.js';
import { areVersions, withoutVersions } from './version-names.js';

const ALIKE = 0.6;
// A name is common enough to be taken anew, so some of the columns must stay too.
const ALIKE_FOR_NAMESAKES = 0.25;
// Events of one team share their envelope, so two that call themselves differently must agree in nearly all.
const ALIKE_FOR_OTHERS = 0.9;
const MAX_HOLDERS = 50;
const SAYS_NOTHING = /^(schemas?|jsonschema|index|current|latest|payload|)$/;

function rootOf({ root, side }: Schema): SchemaNode | undefined {
  return dereferenced(orUndefined(root), side.mapper.resolver);
}

function textOf(schema: Schema): string | undefined {
  return (
    (rootOf(schema) ?? orUndefined(schema.root))?.text ??
    (schema.pointer ? undefined : schema.side.store.text(schema.file))
  );
}

/** Its `$id`, or the `self` that stands for one in Iglu. */
export function declaredIdOf(schema: Schema): string | undefined {
  const root = schema.pointer ? rootOf(schema) : orUndefined(schema.root);
  const self = ['vendor', 'name', 'version'].map((key) => textAt(root?.get('self'), key));
  return (root && declaredId(root)) ?? (self.includes(undefined) ? undefined : self.join('/'));
}

/** For `sales/order.json`: `salesorder` and `order`. A version or a word like `schema` is no name without its folder. */
function namesOf(schema: Schema, path = schema.path): string[] {
  const own = schema.pointer ? lastingNameOf(schema) : '';
  if (own === undefined) return [];
  const segments = [...withoutExtensions(path).split('/'), ...(own ? [own] : [])];
  const last = segments.findLastIndex((segment) => !SAYS_NOTHING.test(withoutVersions(segment)));
  const endings = segments.slice(0, last + 1).map((_segment, start) => segments.slice(start).join('/'));
  const plain = (name: string): string => name.toLowerCase().replace(/(?<!\d)[-_./ ]|[-_./ ](?!\d)/g, '');
  return present([...endings, schema.shortName]).map((name) => plain(name).replace(/[-_/ ]/g, '.'));
}

/** `order.v1.json` may also be what `order.json` was. */
function allNamesOf(schema: Schema): string[] {
  return [...namesOf(schema), ...namesOf(schema, withoutVersions(schema.path))];
}

/** The length of the longest name that two schemas share. Two that both have a version must share that too. */
function sharedName(before: Schema, after: Schema): number {
  const haveVersions = [before, after].every(({ path }) => withoutVersions(path) !== path);
  const [old, next] = [before, after].map((schema) => (haveVersions ? namesOf(schema) : allNamesOf(schema)));
  return Math.max(0, ...(next ?? NONE).map((name) => (old?.includes(name) ? name.length : 0)));
}

function claimToDiffer(before: Schema, after: Schema): boolean {
  return [['$id'], ['id'], ['title'], ['self', 'name']].some((path) => {
    const [first, second] = [before, after].map((schema) => rootOf(schema)?.at(path)?.value);
    return typeof first === 'string' && typeof second === 'string' && first !== second;
  });
}

function shareChannel({ carriers: old }: Schema, { carriers: next }: Schema): boolean {
  return old?.some(({ name }) => next?.some((carrier) => carrier.name === name)) === true;
}

function isReferredTo({ side, file, pointer }: Schema): boolean {
  return pointer === '' && side.mapper.resolver.referencedFiles.has(file);
}

function likenessScore(before: Schema, after: Schema): number {
  const needed = shareChannel(before, after)
    ? ALIKE_FOR_NAMESAKES
    : claimToDiffer(before, after)
      ? ALIKE_FOR_OTHERS
      : ALIKE;
  const alike = likeness(before, after);
  // An envelope that is extracted from an event is much like it, and is not that event.
  const isExtracted = isReferredTo(after) && !isReferredTo(before);
  return alike < needed
    ? 0
    : 1 + alike - needed + keptShare(before, after) / 20 + sharedName(before, after) / 1000 - Number(isExtracted) / 2;
}

function nameScore(before: Schema, after: Schema, needed = isCompared(after) ? ALIKE_FOR_NAMESAKES : ALIKE): number {
  const shared = sharedName(before, after);
  if (shared === 0 || textOf(before) === textOf(after)) return shared && shared + 0.99;
  const areEmpty = [before, after].every((schema) => columnsIn(schema).names.size === 0 && isCompared(schema));
  const alike = likeness(before, after);
  return areEmpty || alike >= needed ? shared + 0.8 * keptShare(before, after) + 0.1 * alike : 0;
}

/** Two versions of one schema are no move, even if they are alike: a third may lie between them. */
function acrossFiles(pass: Pass<Schema>): Pass<Schema> {
  const { score = () => 1 } = pass;
  return { ...pass, score: (before, after) => (areVersions(before.path, after.path) ? 0 : score(before, after)) };
}

const BY_ID: Pass<Schema> = {
  keysOf: (schema) => [declaredIdOf(schema)],
  among: 'best',
  maxHolders: MAX_HOLDERS,
  score: (before, after) => 1 + keptShare(before, after),
};
const BY_TEXT: Pass<Schema> = {
  keysOf: (schema) => (schema.isLibrary || columnsIn(schema).mayHaveAny ? [textOf(schema)] : NONE),
  among: 'order',
};

export const BY_NAME: readonly Pass<Schema>[] = [
  { keysOf: ({ path, name }) => [`${withoutExtensions(path)}#${name}`], among: 'order' },
  {
    keysOf: (schema) =>
      schema.carriers?.flatMap(({ name }) => labelsOf(schema).map((label) => `${name}\0${label}`)) ?? NONE,
    among: 'none',
  },
  acrossFiles({
    keysOf: allNamesOf,
    among: 'best',
    maxHolders: MAX_HOLDERS,
    score: (before, after) => nameScore(before, after),
  }),
];

/** A namesake with other columns is seldom the old schema. But a new copy of the old text must not pass for it either. */
export function namesakesBeforeCopies(next: readonly Schema[]): Pass<Schema> {
  const texts = lazy(() => new Set(next.map(textOf)));
  const score = (before: Schema, after: Schema): number =>
    texts().has(textOf(before)) ? nameScore(before, after, 0) : 0;
  return acrossFiles({ keysOf: allNamesOf, among: 'none', score });
}

export const BY_IDENTITY: readonly Pass<Schema>[] = [BY_ID, BY_TEXT].map(acrossFiles);
export const BY_LIKENESS: readonly Pass<Schema>[] = [
  { keysOf: (schema) => [...columnsIn(schema).names], among: 'best', maxHolders: MAX_HOLDERS, score: likenessScore },
  // Where hundreds share all their columns, their order is the last thing to go by.
  {
    keysOf: (schema) => [signatureOf(schema), declaredIdOf(schema), namesOf(schema).at(-1)],
    among: 'order',
    score: likenessScore,
  },
];

/** Whether only some shared columns speak for a move. */
export function isGuess(before: Schema, after: Schema): boolean {
  const id = declaredIdOf(before);
  if (withoutExtensions(before.path) === withoutExtensions(after.path) && before.name === after.name) return false;
  if (
    textOf(before) === textOf(after) ||
    (id !== undefined && id === declaredIdOf(after)) ||
    shareChannel(before, after)
  )
    return false;
  if (before.path === after.path && [before, after].some(({ pointer }) => pointer === ''))
    return likeness(before, after) < 1;
  return sharedName(before, after) === 0 || (columnsIn(before).names.size > 0 && likeness(before, after) < ALIKE);
}

/** For schemas in one place that no name tells apart: by a value beside them, by their content, and last by their order. */
export function amongNamesakes(old: readonly Schema[], next: readonly Schema[]): Pass<Schema>[] {
  const inOrder: Pass<Schema> = { keysOf: () => [''], among: 'order' };
  return [byLabel(old, next), BY_TEXT, BY_ID, ...BY_LIKENESS, inOrder];
}

function labelsOf({ labels = NONE }: Schema): string[] {
  return labels.map(({ key, value }) => `${key}\0${JSON.stringify(value)}`);
}

/** Where labels disagree, the key that pairs more schemas decides: a counter or a status passes between only some. */
function byLabel(old: readonly Schema[], next: readonly Schema[]): Pass<Schema> {
  const [had, have] = [old, next].map((schemas) => holdersOf({ keysOf: labelsOf }, schemas));
  const telling = new Set(
    [...(had?.keys() ?? NONE)].filter((label) => had?.get(label)?.length === 1 && have?.get(label)?.length === 1),
  );
  const keyOf = (label: string): string | undefined => label.split('\0')[0];
  const byKey = groupBy(telling, keyOf);
  const weights = (before: Schema, after: Schema): number[] =>
    labelsOf(before)
      .filter((label) => telling.has(label) && labelsOf(after).includes(label))
      .map((label) => byKey.get(keyOf(label))?.length ?? 0);
  return {
    keysOf: labelsOf,
    among: 'none',
    score: (before, after) =>
      Math.max(...weights(before, after)) + Number(textOf(before) === textOf(after)) / 2 + keptShare(before, after) / 4,
  };
}
