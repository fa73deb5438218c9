import type { Change } from '../../diff/change.js';
import { atRoot, compareSchemas, type SchemaChanges } from '../../diff/compare.js';
import type { Probe } from '../../diff/hazards.js';
import { refuseNewConflict } from '../../documents/conflicts.js';
import { withoutExtension } from '../../documents/file-names.js';
import { SchemaDocument, type SchemaNode } from '../../documents/node.js';
import { TreeBuilder } from '../../documents/tree-builder.js';
import { Budget } from '../../mapping/facts/budget.js';
import { ANY } from '../../mapping/facts/kinds.js';
import { fallback } from '../../mapping/graph.js';
import type { MappedSchema } from '../../mapping/mapped-schema.js';
import { bareSlot } from '../../mapping/pinned.js';
import { isAllRemapped } from '../../project/affected/affected.js';
import type { Schema } from '../../project/inventory/schema.js';
import { addressOf, mapped, placeOf } from '../../project/inventory/schema.js';
import { columnsIn } from '../../project/pairing/likeness.js';
import type { Pair } from '../../project/pairing/pair.js';
import { placeOfPair } from '../../project/pairing/pair.js';
import type { Side } from '../../project/sides/side.js';
import type { Fragments } from '../../project/tables/fragments.js';
import type { Tables } from '../../project/tables/tables.js';
import type { Source } from '../../rules/grade.js';
import { lazy, NONE, uniqueBy } from '../../support/collections.js';
import { attempt, DriftError, formatPlace, orUndefined, UnreadableError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { code } from '../../support/wording.js';
import { clashesOf } from './clashes.js';
import { counterpartsOf } from './counterparts.js';
import { errorOf, noticeOf } from './obstacles.js';
import type { UnchangedCache } from './unchanged-cache.js';

export interface Surroundings {
  readonly tables: Tables;
  readonly fragments: Fragments;
  readonly base: Side;
  readonly head: Side;
  readonly probes: readonly Probe[];
  /** Old path → new path. */
  readonly moves: ReadonlyMap<string, string>;
  readonly unchanged: UnchangedCache;
  readonly earliestSunset: string | undefined;
}

/** A change, and the comparison that it came from. */
export interface SourcedChange {
  readonly change: Change;
  readonly source: Pick<Source, 'mate' | 'counterparts' | 'resolver'>;
}

export interface PairChanges {
  readonly changes: readonly SourcedChange[];
  readonly notices: readonly string[];
  readonly commentsDiffer: boolean;
  /** Absent where there is no new schema, or its old one could not be read. */
  readonly operations?: SchemaChanges['operations'] | undefined;
}

/** All that differs between the two schemas of a pair. Throws a DriftError when the new one cannot be checked. */
export function changesOf(pair: Pair, surroundings: Surroundings): PairChanges {
  const { before: old, after: next, status } = pair;
  const source = sourceOf(old, next, surroundings);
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
    const place = unmapped(standIn(newRoot, surroundings.head));
    return only(atRoot({ kind: 'schema-unreadable', error: newRoot }, place, place));
  }
  const after = next && mapped(next);
  const before = oldRoot instanceof DriftError ? oldRoot : old && attempt(() => mapped(old, after?.budget));
  if (before instanceof DriftError && after?.budget.isSpent) throw before;
  const comparable = before instanceof DriftError ? undefined : before;
  const notices = before instanceof DriftError ? [brokenBaseNotice(pair, before)] : [];
  if (!next || !after) {
    // A removal needs no types, so a schema that cannot be mapped is missed all the same.
    const gone = comparable ?? (oldRoot && !(oldRoot instanceof DriftError) ? unmapped(oldRoot) : undefined);
    if (!gone || surroundings.tables.keepsEqualOf(pair)) return { changes: [], notices, commentsDiffer: false };
    const [wasFragment, hadColumns] = [surroundings.fragments.wasFragment(pair), columnsIn(old as Schema).mayHaveAny];
    return only(atRoot({ kind: 'schema-removed', wasFragment, hadColumns }, gone, undefined));
  }

  refuseNewConflict(
    after.node.document,
    comparable?.node.document ?? old?.side.store.tryOpen(old.file) ?? surroundings.base.store.tryOpen(next.file),
  );
  const compared = compare([old, comparable], [next, after], surroundings);
  const { changes, obstacles, commentsDiffer } = compared;
  const flaw = obstacles.find(({ kind }) => kind === 'new-flaw');
  if (flaw) throw errorOf(flaw, source.counterparts);
  const forMates = lazy(() => after.budget.anew());
  const clashes = clashesOf(pair, compared, surroundings.tables, (mate) => {
    const other = orUndefined(() => mapped(mate, forMates()));
    return other ? compare([mate, other], [next, mapped(next, forMates())], surroundings).changes : NONE;
  });
  const ofSchema = schemaChange(pair, comparable, after);
  return {
    changes: [
      ...[...ofSchema, ...changes].map((change) => ({ change, source })),
      ...clashes.map(({ mate, relation, change, edit }) => ({
        change,
        source: {
          ...sourceOf(mate, next, surroundings),
          mate: { address: addressOf(placeOf(mate, mate.file)), relation, edit },
          ...(relation === 'later' && { resolver: next.side.mapper.resolver }),
        },
      })),
    ],
    notices: [...notices, ...uniqueBy(obstacles, ({ gap }) => gap.node).map(noticeOf)],
    commentsDiffer,
    operations: comparable || !old ? compared.operations : undefined,
  };
}

function sourceOf(
  before: Schema | undefined,
  after: Schema | undefined,
  { base, head }: Surroundings,
): SourcedChange['source'] {
  return {
    counterparts: counterpartsOf({ before, after }, base, head),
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
  { base, head, probes, moves, unchanged: cache, earliestSunset }: Surroundings,
): SchemaChanges {
  const side = old?.side ?? base;
  const unchanged = cache.between(side, (before ?? after).node, after.node);
  const hasSameTypes = old?.types === next.types;
  // Under json2spark, one line anywhere can decide how the whole file maps.
  const mapsAlike = hasSameTypes && !isAllRemapped(side, head) && head.config.options.mapping !== 'json2spark';
  const found = compareSchemas(
    {
      probes,
      earliestSunset,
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
function standIn({ file = '', line = 1 }: DriftError, { revision }: Side): SchemaNode {
  return new SchemaDocument(file, revision.id, { ...new TreeBuilder().finish(), lineAt: () => line }).root;
}

function unmapped(node: SchemaNode): MappedSchema {
  return { node, root: bareSlot(node, fallback('any', ANY, [])), budget: new Budget(node), gaps: () => [] };
}

/** Unlike a template, such a file may be a fine schema with a break in it. */
function isChangedAndTooLarge(old: Schema, { side: { revision }, file }: Schema): boolean {
  const isChanged = old.side.revision.entry(old.file)?.contentId !== revision.entry(file)?.contentId;
  return isChanged && revision.entry(file)?.isSymlink === false && revision.read(file).size > LIMITS.fileBytes;
}
