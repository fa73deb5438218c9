import type { Change, Column, Obstacle, Step } from '../../diff/change.js';
import type { ComparisonOptions } from '../../diff/compare.js';
import { atRoot, compareSchemas, type SchemaChanges } from '../../diff/compare.js';
import { takesAway } from '../../diff/deprecation.js';
import type { HazardCheck } from '../../diff/hazards.js';
import { withoutExtension } from '../../documents/file-names.js';
import { refuseNewConflict, SchemaDocument, type SchemaNode } from '../../documents/node.js';
import { REF_KEYWORDS } from '../../documents/subschemas.js';
import { TreeBuilder } from '../../documents/tree-builder.js';
import { Budget } from '../../mapping/facts/budget.js';
import { ANY } from '../../mapping/facts/kinds.js';
import { errorThrough } from '../../mapping/gaps.js';
import type { MappedSchema } from '../../mapping/graph.js';
import { fallback } from '../../mapping/graph.js';
import { bareSlot, fromSparkType } from '../../mapping/pinned.js';
import { isAllRemapped } from '../../project/affected/affected.js';
import type { Schema } from '../../project/inventory/schema.js';
import { addressOf, mapProjectSchema, placeOf } from '../../project/inventory/schema.js';
import { columnsIn } from '../../project/pairing/likeness.js';
import type { Pair } from '../../project/pairing/pairer.js';
import { placeOfPair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import type { Fragments } from '../../project/tables/fragments.js';
import type { SavedSnapshot } from '../../project/tables/snapshots.js';
import type { Tables } from '../../project/tables/tables.js';
import type { Counterparts } from '../../rules/cause.js';
import type { ChangeSource, RuleLevels } from '../../rules/grade.js';
import { lazy, NONE, uniqueBy } from '../../support/collections.js';
import { attempt, DriftError, formatPlace, orUndefined, UnreadableError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code, shorten } from '../../support/wording.js';
import { findClashes } from './clashes.js';
import { lookAcross } from './counterparts.js';
import { findIdleSunsets, idleSunsetNotice } from './idle-sunsets.js';
import type { UnchangedCache } from './unchanged-cache.js';

/** What the diffs of all pairs in a run share. */
export interface DiffContext {
  readonly tables: Tables;
  readonly fragments: Fragments;
  readonly base: Side;
  readonly head: Side;
  readonly hazardChecks: readonly HazardCheck[];
  /** Old path → new path. */
  readonly moves: ReadonlyMap<string, string>;
  readonly unchanged: UnchangedCache;
  readonly levels: RuleLevels;
  readonly earliestSunset: string | undefined;
}

/** A change, and the comparison that it came from. */
export interface SourcedChange {
  readonly change: Change;
  readonly source: Pick<ChangeSource, 'sibling' | 'counterparts' | 'resolver'>;
}

export interface PairChanges {
  readonly changes: readonly SourcedChange[];
  readonly notices: readonly string[];
  readonly commentsDiffer: boolean;
  /** Absent where there is no new schema, or its old one could not be read. */
  readonly operations?: SchemaChanges['operations'] | undefined;
}

/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
export function diffPair(pair: Pair, context: DiffContext): PairChanges {
  const { before: old, after: next, status } = pair;
  const source = sourceOf(old, next, context);
  const only = (change: Change): PairChanges => ({
    changes: [{ change, source }],
    notices: [],
    commentsDiffer: false,
  });
  const [oldRoot, newRoot] = [rootOf(old), rootOf(next)];
  if (newRoot instanceof DriftError) {
    if (
      !(oldRoot instanceof DriftError) ||
      status === 'versioned' ||
      isChangedAndTooLarge(old as Schema, next as Schema)
    )
      throw newRoot;
    const place = unmapped(nodeAtError(newRoot, context.head));
    return only(atRoot({ kind: 'schema-unreadable', error: newRoot }, place, place));
  }
  const after = next && mapProjectSchema(next);
  const before = oldRoot instanceof DriftError ? oldRoot : old && attempt(() => mapProjectSchema(old, after?.budget));
  if (before instanceof DriftError && after?.budget.isSpent) throw before;
  const comparable = before instanceof DriftError ? undefined : before;
  const notices = before instanceof DriftError ? [brokenBaseNotice(pair, before)] : [];
  if (!next || !after) {
    // A removal needs no types, so a schema that cannot be mapped is missed all the same.
    const gone = comparable ?? (oldRoot && !(oldRoot instanceof DriftError) ? unmapped(oldRoot) : undefined);
    const { tables } = context;
    const isKept = (): boolean =>
      tables.keepsEqualOf(pair) || tables.keepsLaterVersionOf(pair) || wasNeverStored(pair, NONE, context);
    if (!gone || (pair.movedTo === undefined && isKept())) return { changes: [], notices, commentsDiffer: false };
    const [wasFragment, hadColumns] = [context.fragments.wasFragment(pair), columnsIn(old as Schema).mayHaveAny];
    return only(
      atRoot(
        {
          kind: 'schema-removed',
          wasFragment,
          hadColumns,
          movedTo: pair.movedTo,
          keepsFile: old?.pointer === '' && !old.step && context.head.has(old.path),
        },
        gone,
        undefined,
      ),
    );
  }

  refuseNewConflict(
    after.node.document,
    comparable?.node.document ?? old?.side.store.tryOpen(old.file) ?? context.base.store.tryOpen(next.file),
  );
  const compared = compare(
    [old, comparable],
    [next, after],
    context,
    (kind) => context.tables.isNamed(pair) || context.levels[kind] !== undefined,
  );
  const { obstacles, commentsDiffer } = compared;
  const changes = compared.changes.filter(
    (change) => !((takesAway(change) || change.kind === 'field-renamed') && wasNeverStored(pair, change.path, context)),
  );
  const flaw = obstacles.find(({ kind }) => kind === 'new-flaw');
  if (flaw) throw newFlawError(flaw, source.counterparts);
  const forSiblings = lazy(() => after.budget.anew());
  const clashes = findClashes(pair, compared, context.tables, (sibling) => {
    const own = mapProjectSchema(next, forSiblings());
    if (!('root' in sibling)) return compare([undefined, withTypesOf(sibling, own)], [next, own], context).changes;
    const other = orUndefined(() => mapProjectSchema(sibling, forSiblings()));
    return other ? compare([sibling, other], [next, own], context).changes : NONE;
  });
  const ofSchema = schemaChange(pair, comparable, after);
  // An old one is told only where an author may be counting on it.
  const idleSunsets = [
    ...findIdleSunsets(next, after).filter(
      (node) => source.counterparts.counterpart(node, 'after')?.text !== node.text,
    ),
    ...(old && comparable && changes.some(takesAway) ? findIdleSunsets(old, comparable) : NONE),
  ];
  return {
    changes: [
      ...[...ofSchema, ...changes].map((change) => ({ change, source })),
      ...clashes.map(({ sibling, relation, change, edit }) => ({
        change,
        source: {
          ...sourceOf('root' in sibling ? sibling : undefined, next, context),
          sibling: {
            address: 'root' in sibling ? addressOf(placeOf(sibling, sibling.file)) : sibling.file,
            relation,
            edit,
          },
          ...(relation === 'later' && { resolver: next.side.mapper.resolver }),
        },
      })),
    ],
    notices: [
      ...notices,
      ...idleSunsets.map(idleSunsetNotice),
      ...uniqueBy(obstacles, ({ gap }) => gap.node).map(notComparedNotice),
    ],
    commentsDiffer,
    operations: comparable || !old ? compared.operations : undefined,
  };
}

/** Whether the earlier version came with this change too, and no table ever had this column of it. */
function wasNeverStored(pair: Pair, path: readonly Step[], { head, tables }: DiffContext): boolean {
  return (
    pair.before?.side === head &&
    !tables.hadColumn(
      pair,
      path.slice(1).map(({ before }) => before?.name ?? ''),
    )
  );
}

/** A snapshot has types and no lines, so whatever differs from it is blamed on the schema. */
function withTypesOf({ type }: SavedSnapshot, schema: MappedSchema): MappedSchema {
  return { ...schema, root: bareSlot(schema.node, fromSparkType(type, [schema.node])) };
}

function sourceOf(
  before: Schema | undefined,
  after: Schema | undefined,
  { base, head }: DiffContext,
): SourcedChange['source'] {
  return {
    counterparts: lookAcross({ before, after }, base, head),
    resolver: (before?.side ?? base).mapper.resolver,
  };
}

function rootOf(schema: Schema | undefined): SchemaNode | DriftError | undefined {
  const root = schema && attempt(schema.root);
  if (root instanceof UnreadableError) throw root;
  return root;
}

/** A schema that was broken at the base does not block its own repair. */
function brokenBaseNotice(pair: Pair, error: DriftError): string {
  const name = code(addressOf(placeOfPair(pair)));
  return `${name} has nothing to be compared with: its old version was broken at ${code(formatPlace(error))}.`;
}

function compare(
  [old, before]: [Schema | undefined, MappedSchema | undefined],
  [next, after]: [Schema, MappedSchema],
  { base, head, hazardChecks, moves, unchanged: cache, earliestSunset }: DiffContext,
  wants: ComparisonOptions['wants'] = () => false,
): SchemaChanges {
  const side = old?.side ?? base;
  const unchanged = cache.between(side, (before ?? after).node, after.node);
  const hasSameTypes = old?.types === next.types;
  // Under json2spark, one line anywhere can decide how the whole file maps.
  const mapsAlike = hasSameTypes && !isAllRemapped(side, head) && head.config.options.mapping !== 'json2spark';
  const found = compareSchemas(
    {
      hazardChecks,
      earliestSunset,
      wants,
      budget: after.budget,
      takesHints: head.config.options.mapping === 'standard',
      isUnchanged: (first, second, only) => mapsAlike && unchanged.covers(first, second, only),
      hasSameText: (first, second) => unchanged.hasSameText(first, second),
      corresponds: unchanged.corresponds,
      successorOf: ({ file, path }) => head.store.tryOpen(moves.get(file) ?? file)?.root.at(path),
    },
    before,
    after,
  );
  return { ...found, commentsDiffer: found.commentsDiffer || unchanged.hasPassedDescription };
}

function schemaChange(pair: Pair, before: MappedSchema | undefined, after: MappedSchema): Change[] {
  const { file, previous, status, isGuess = false } = pair;
  if (status === 'added') return [atRoot({ kind: 'schema-added' }, before, after)];
  if (status !== 'renamed' || previous === null) return [];
  const old = pair.before as Schema;
  const hasMoved = withoutExtension(previous) !== withoutExtension(file) || old.name !== pair.after?.name;
  return hasMoved
    ? [atRoot({ kind: 'schema-renamed', previous: addressOf(placeOf(old, previous)), isGuess }, before, after)]
    : [];
}

/** A node for the line at which a file stops being JSON or YAML. */
function nodeAtError({ file = '', line = 1 }: DriftError, { revision }: Side): SchemaNode {
  return new SchemaDocument(file, revision.id, { ...new TreeBuilder().finish(), lineAt: () => line }).root;
}

function unmapped(node: SchemaNode): MappedSchema {
  return { node, root: bareSlot(node, fallback('any', ANY, [])), budget: new Budget(node), gaps: () => [] };
}

/** A file that neither side can parse is only a warning, as it is mostly a template. One that is just too large may hide a break. */
function isChangedAndTooLarge(old: Schema, { side: { revision }, file }: Schema): boolean {
  const isChanged = old.side.revision.entry(old.file)?.contentId !== revision.entry(file)?.contentId;
  return isChanged && revision.entry(file)?.isSymlink === false && revision.read(file).size > LIMITS.fileBytes;
}

const NOT_COMPARED = 'so what it left unknown was not compared.';

/** The error of a flaw that the change brings in, at a line that the change wrote. */
function newFlawError({ gap, path }: Column & Obstacle, counterparts: Counterparts): DriftError {
  const error = gap.flaw?.() as DriftError;
  const wasEdited = (node: SchemaNode): boolean => counterparts.counterpart(node, 'after')?.text !== node.text;
  // The gap of a file that cannot be parsed is the `$ref` to it.
  if (error.file !== gap.node.file || wasEdited(gap.node)) return error;
  const refs = path.flatMap(({ after }) => after?.refs.map(({ ref }) => ref) ?? []);
  const edited = refs.findLast(wasEdited);
  return edited ? errorThrough(edited, error) : error;
}

/** Owns up to a place that changed and could not be compared. Schemas that share the cause share the notice. */
function notComparedNotice({ gap: { node, flaw } }: Obstacle): string {
  const error = flaw?.();
  if (error) return `${code(formatPlace(error))} had a flaw at the base, ${error.message}, ${NOT_COMPARED}`;
  if (REF_KEYWORDS.some((keyword) => keyword === node.key))
    return `${code(`$ref: ${shorten(node.text, 200)}`)} did not resolve at the base, ${NOT_COMPARED}`;
  return `No value fitted the base's schema at ${code(formatPlace(node))}, ${NOT_COMPARED}`;
}
