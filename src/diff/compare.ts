import { draftOf } from '../documents/dialect.js';
import type { Json, JsonObject } from '../documents/json.js';
import { isContainer, isObject, setOwn } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { namesSchemas } from '../documents/subschemas.js';
import type { Violation } from '../documents/validate.js';
import { findViolations } from '../documents/validate.js';
import type { Budget } from '../mapping/facts/budget.js';
import type { MappedSchema, Slot } from '../mapping/graph.js';
import { groupBy, uniqueBy } from '../support/collections.js';
import { type Change, type Column, columnName, type Difference, isObstacle, type Obstacle } from './change.js';
import type { HazardCheck } from './hazards.js';
import { Links } from './links.js';
import { listOperations } from './operations.js';
import type { Correspondence } from './unchanged.js';
import { walk } from './walk.js';

export interface SchemaChanges {
  readonly changes: readonly Change[];
  readonly obstacles: readonly (Column & Obstacle)[];
  readonly commentsDiffer: boolean;
  /** The same comparison, as what it does to the columns of a table. */
  operations(): ReturnType<typeof listOperations>;
}

/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
export function compareSchemas(
  comparison: ComparisonOptions,
  before: MappedSchema | undefined,
  after: MappedSchema,
): SchemaChanges {
  const links = new Links(comparison);
  const root = links.root(before?.root, after.root);
  const { observed, commentsDiffer } = walk(links, root);
  const obstacles = observed.filter(isObstacle);
  const changes = withEachRefOnce(observed.filter((each): each is Change => !isObstacle(each)));
  const flaws = obstacles.map(({ gap }) => gap.node);
  for (const violation of findNewViolations(before?.node, after.node, comparison.hasSameText)) {
    // A flaw is told as an error or a notice already.
    if (!flaws.some((node) => node.isWithin(violation.node)))
      changes.push(atRoot({ kind: 'schema-invalid', violation }, before, after));
  }
  return { changes, obstacles, commentsDiffer, operations: () => listOperations(links, root) };
}

/** A `$ref` in a shared definition leads nowhere once, however many columns are behind it. */
function withEachRefOnce(changes: readonly Change[]): Change[] {
  const told = new Map<SchemaNode, Change>();
  for (const kind of ['ref-broken', 'ref-unresolved']) {
    for (const change of changes)
      if (change.kind === kind && 'node' in change && !told.has(change.node)) told.set(change.node, change);
  }
  // Several branches may each bring one into the same column.
  const listed = new Set(uniqueBy(told.values(), ({ kind, path }) => `${kind} ${columnName(path)}`));
  return changes.filter(
    (change) => (change.kind !== 'ref-broken' && change.kind !== 'ref-unresolved') || listed.has(change),
  );
}

/** A change of the schema as a whole. */
export function atRoot(
  difference: Difference,
  before: MappedSchema | undefined,
  after: MappedSchema | undefined,
): Change {
  const path = [{ kind: 'root', name: '', before: before?.root, after: after?.root }] as const;
  return { path, before: before?.root.type, after: after?.root.type, more: false, ...difference };
}

/** What the comparison of two type graphs needs to know beside them. */
export interface ComparisonOptions {
  readonly hazardChecks: readonly HazardCheck[];
  readonly budget: Budget;
  /** Whether the mapping can be told to read a keyword such as `airbyte_type`. */
  readonly takesHints: boolean;
  /** Whether to look for a change that no type shows, and that only a query or a level of the team's own makes a finding. */
  wants(kind: 'value-removed' | 'value-added' | 'nullability-relaxed'): boolean;
  /** The first day that a new sunset may have. */
  readonly earliestSunset: string | undefined;
  /** Whether two places surely map alike, so that nothing below them needs to be mapped. */
  isUnchanged(before: Slot, after: Slot, only?: 'without-refs'): boolean;
  /** Whether two nodes are written alike, whatever their `$ref`s lead to. */
  readonly hasSameText: (before: SchemaNode, after: SchemaNode) => boolean;
  readonly corresponds: Correspondence;
  /** What stands at the head where `node` stood at the base, also if its file has moved. */
  successorOf(node: SchemaNode): SchemaNode | undefined;
}

type IsSame = (before: SchemaNode, after: SchemaNode) => boolean;

/** Where `after` breaks its draft and `before` did not. */
function findNewViolations(before: SchemaNode | undefined, after: SchemaNode, isSame: IsSame): Violation[] {
  if (!before) return findViolations(after);
  // Under one draft, the text that both sides share has the same flaws on both.
  const [oldValue, newValue] = draftOf(before) === draftOf(after) ? withoutShared(before, after, isSame) : [];
  const violations = findViolations(after, newValue);
  if (violations.length === 0) return violations;
  const old = groupBy(findViolations(before, oldValue), identity);
  return [...groupBy(violations, identity)].flatMap(([key, alike]) => {
    const known = old.get(key) ?? [];
    const pointers = new Set(known.map(({ node }) => node.pointer));
    return alike.filter(({ node }) => !pointers.has(node.pointer)).slice(0, Math.max(alike.length - known.length, 0));
  });
}

/** Not the pointer, so that moving a flawed definition does not make its flaw new. */
function identity({ node }: Violation): string {
  return `${Array.isArray(node.parent?.value) ? node.parent.key : node.key} ${isContainer(node.value) ? '' : node.text}`;
}

/** Both values without the objects and arrays that they share. Scalars stay, as one may need another beside it. */
function withoutShared(before: SchemaNode, after: SchemaNode, isSame: IsSame): [Json, Json] {
  if (!isObject(before.value) || !isObject(after.value)) return [before.value, after.value];
  const [old, next]: [JsonObject, JsonObject] = [{}, {}];
  for (const key in before.value) if (!Object.hasOwn(after.value, key)) setOwn(old, key, before.value[key] as Json);
  for (const key in after.value) {
    const [first, second] = [before.get(key), after.get(key) as SchemaNode];
    // Definitions are taken one by one, because the comparison of columns has already held most against each other.
    if (first && isContainer(first.value) && !namesSchemas(second) && isSame(first, second)) continue;
    const [was, is] = first ? withoutShared(first, second, isSame) : [undefined, second.value];
    if (was !== undefined) setOwn(old, key, was);
    setOwn(next, key, is);
  }
  return [old, next];
}
