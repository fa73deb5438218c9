import { type Change, columnName, lastStep, type Step } from '../changes/change.js';
import { NONE, uniqueBy } from '../collections.js';
import { attempt, DriftError } from '../errors.js';
import { isRetyping, ruleOf } from '../findings/rules/index.js';
import { type Slot, slotsOf } from '../mapping/graph.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import type { Located, Pair } from '../pairing/pair.js';

interface Return {
  readonly version: Located;
  readonly change: Change;
}

type Compare = (version: Located, then: MappedSchema) => readonly Change[];

/** The retypings that show only against another version than the one before, whose rows are still in the table. */
export function returningColumns(pair: Pair, changes: readonly Change[], compareWith: Compare): Return[] {
  const { earlier = () => NONE, skipped = NONE, isNewMajor, after } = pair;
  if (isNewMajor) return [];
  // Snowplow's loader merges a version with all before it, so a type that it once refused is refused again.
  const isSnowplow = after?.side.config.options.mapping === 'snowplow';
  const found = isSnowplow
    ? retypedSince([...skipped, ...earlier()], compareWith)
    : [...retypedOnReturn(pair, changes, compareWith), ...retypedSince(skipped, compareWith)];
  // To that loader all retypings are alike. Elsewhere a safe one must not stand in for a break.
  const keyOf = ({ kind, path }: Change): string => `${isSnowplow ? '' : kind} ${columnName(path)}`;
  const told = new Set(changes.filter(({ kind }) => isRetyping(kind)).map(keyOf));
  return uniqueBy(found, ({ change }) => keyOf(change)).filter(({ change }) => !told.has(keyOf(change)));
}

/** A column that seems new is judged against the latest version that had it. */
function retypedOnReturn({ earlier, status }: Pair, changes: readonly Change[], compareWith: Compare): Return[] {
  let open = status === 'added' ? [[]] : newColumnsAmong(changes);
  if (open.length === 0) return [];
  return mapped(earlier?.() ?? NONE).flatMap(([version, then]) => {
    const returning = new Set(open.filter((names) => hasColumn(then.root, names)));
    if (returning.size === 0) return [];
    const inside = compareWith(version, then).filter(({ path }) => isInsideAny(returning, namesOf(path)));
    // A field that this version lacks too may be in a still earlier one.
    open = [...open.filter((names) => !returning.has(names)), ...newColumnsAmong(inside)];
    return inside.filter(({ kind }) => isRetyping(kind)).map((change) => ({ version, change }));
  });
}

function newColumnsAmong(changes: readonly Change[]): string[][] {
  return changes.filter(bringsName).map(({ path }) => namesOf(path));
}

function isInsideAny(columns: Iterable<readonly string[]>, names: readonly string[]): boolean {
  return [...columns].some((top) => top.every((name, index) => isSameName(name, names[index] ?? '')));
}

function retypedSince(versions: readonly Located[], compareWith: Compare): Return[] {
  return mapped(versions).flatMap(([version, then]) =>
    compareWith(version, then)
      .filter(({ kind }) => isRetyping(kind))
      .map((change) => ({ version, change })),
  );
}

/** Leaves out the versions that are broken. */
function mapped(versions: readonly Located[]): [Located, MappedSchema][] {
  return versions.flatMap((version) => {
    const then = attempt(() => version.side.map(version));
    return then instanceof DriftError ? [] : [[version, then]];
  });
}

function bringsName(change: Change): boolean {
  if (change.kind !== 'field-renamed') return ruleOf(change.kind).kind === 'addition';
  return !isSameName(lastStep(change).name, change.newName);
}

function namesOf(path: readonly Step[]): string[] {
  return path.slice(1).map(({ after }) => after?.name ?? '');
}

function hasColumn(root: Slot, names: readonly string[]): boolean {
  return names.reduce(childNamed, root) !== undefined;
}

function childNamed(slot: Slot | undefined, name: string): Slot | undefined {
  return slot && slotsOf(slot.type).find((child) => isSameName(child.name, name));
}

/** Spark finds a column whatever its case. */
function isSameName(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}
