import type { SchemaNode } from '../documents/node.js';
import { contentOf, type JsonMember, type JsonStep, type Shape } from '../mapping/content.js';
import { ANY, CONTAINER, FRACTION, INTEGER, type Kinds, kindNames, NUMBER } from '../mapping/facts/kinds.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { NONE, present, unique } from '../support/collections.js';
import type { JsonChange, Observation, ValueChange } from './change.js';
import type { ComparisonOptions } from './compare.js';
import {
  ALL_UNKNOWN,
  compareGaps,
  contradicts,
  isIncomparable,
  type UnknownFields,
  unknownFieldsBetween,
} from './gaps.js';
import { matchBranches } from './match-branches.js';
import { compareValues } from './values.js';

/** A value that Spark does not type, on both sides. Without an old one, only gaps are looked for. */
export interface JsonPair {
  readonly before: Mapped | undefined;
  readonly after: Mapped;
  readonly unknown: UnknownFields | undefined;
}

export type JsonEdit = Omit<JsonChange, 'path' | 'branches'>;

/** What is one step below a hidden value: an edit, a gap, or a further value to compare. */
export type JsonDifference = { readonly step?: JsonStep; readonly branch?: string | undefined } & (
  | { readonly edit: JsonEdit }
  | { readonly observation: Observation }
  | { readonly values: ValueChange }
  | { readonly below: JsonPair }
);

/** Compares one level of JSON as `get_json_object` sees it: by key and kind of value, not by Spark type. */
export function compareJsonLevel(
  { before, after, unknown }: JsonPair,
  comparison: ComparisonOptions,
): JsonDifference[] {
  const [old, next] = [before ? contentOf(before).shapes : NONE, contentOf(after).shapes];
  return unique([...old, ...next].map(({ kind }) => kind)).flatMap((kind) => {
    const ofKind = (shapes: readonly Shape[]): Shape[] => shapes.filter((shape) => shape.kind === kind);
    return matchBranches(ofKind(old), ofKind(next), comparison.budget).flatMap((match): JsonDifference[] => {
      const branch = match.name;
      if (match.after || (kind & after.kinds && ofKind(next).length === 0)) {
        const differences = compareMembers(
          match.before?.members(),
          match.after?.members() ?? NONE,
          unknown,
          comparison,
        );
        return differences.map((difference) => ({ ...difference, branch }));
      }
      // When no branch of its kind is left, the value as a whole is retyped, and that is told one level up.
      if (unknown || !(kind & after.kinds) || match.before?.members().length === 0) return [];
      const { node } = match.before as Shape;
      return [{ branch, edit: { effect: 'branch-removed', node, before: before as Mapped, after } }];
    });
  });
}

export function compareMembers(
  before: readonly JsonMember[] | undefined,
  after: readonly JsonMember[],
  unknown: UnknownFields | undefined,
  comparison: ComparisonOptions,
): JsonDifference[] {
  comparison.budget.spend(after.length);
  return matchMembers(before ?? NONE, after).flatMap(({ step, old, next }): JsonDifference[] => {
    const isUnknownField = unknown?.includes(old, next) === true;
    if (next)
      return compareMember(old, next, isUnknownField, comparison).map((difference) => ({ ...difference, step }));
    const { node, type } = old as Slot;
    const saidNothing = !isKey(step) && type.kinds === ANY && contentOf(type).shapes.length === 0;
    return isUnknownField || saidNothing
      ? []
      : [{ step, edit: { effect: 'removed', node, before: type, after: undefined } }];
  });
}

function compareMember(
  old: Slot | undefined,
  next: Slot,
  isUnknownField: boolean,
  comparison: ComparisonOptions,
): JsonDifference[] {
  if (old && comparison.isUnchanged(old, next)) return [];
  const [before, after] = [old?.type, next.type];
  const unknown =
    isUnknownField || (before && isIncomparable(before, after)) ? ALL_UNKNOWN : old && unknownFieldsBetween(old, next);
  const effect = before && (unknown ? (contradicts(before, after) ? 'retyped' : undefined) : kindChange(before, after));
  return present<JsonDifference>([
    ...compareGaps(old, next, comparison).map((observation) => ({ observation })),
    ...(old && !effect && !unknown ? compareValues(old, next, comparison).map((values) => ({ values })) : NONE),
    effect && old ? { edit: { effect, node: old.node, before: old.type, after } } : undefined,
    after.kind !== 'atom' || after.content || before?.content ? { below: { before, after, unknown } } : undefined,
  ]);
}

/** How the kinds of value that the schema names differ. */
export function kindChange(before: Mapped, after: Mapped): 'retyped' | 'widened' | undefined {
  const { kinds, origin } = contentOf(before);
  const [old, next] = [withIntegers(kinds), withIntegers(namedKinds(after))];
  if (old === 0) return undefined;
  const [lost, gained] = [old & ~next, next & ~old & ~(old & INTEGER ? FRACTION : 0)];
  // An `enum` that loses values is a matter of validation, and a pin is there to keep a column that is narrowed.
  const isOnlyNarrowed = gained === 0 && lost !== old && !(lost & CONTAINER);
  const isMeant = origin.every(isList) || (after.kind === 'fallback' && after.reason === 'pinned');
  if (lost !== 0) return isOnlyNarrowed && isMeant ? undefined : 'retyped';
  return (gained !== 0 && kindNames(old).length === 1) || gainsFractions(before, after) ? 'widened' : undefined;
}

/** A query that casts the text to a whole number then gives NULL. */
export function gainsFractions(before: Mapped, after: Mapped): boolean {
  return (contentOf(before).kinds & NUMBER) === INTEGER && (contentOf(after).kinds & FRACTION) !== 0;
}

export function namedKinds(type: Mapped): Kinds {
  return contentOf(type).kinds || type.kinds;
}

function withIntegers(kinds: Kinds): Kinds {
  return kinds & FRACTION ? kinds | INTEGER : kinds;
}

function isList({ key }: SchemaNode): boolean {
  return key !== 'type';
}

function isKey(step: JsonStep): boolean {
  return typeof step === 'object' && 'key' in step;
}

interface MemberMatch {
  readonly step: JsonStep;
  readonly old: Slot | undefined;
  readonly next: Slot | undefined;
}

/** By step. One that is gone may live on under a new step that takes in the same values. */
function matchMembers(before: readonly JsonMember[], after: readonly JsonMember[]): MemberMatch[] {
  const nameOf = ({ step }: JsonMember): string => JSON.stringify(step);
  const [oldNames, byName] = [new Set(before.map(nameOf)), new Map(after.map((member) => [nameOf(member), member]))];
  const fresh = after.filter((member) => !oldNames.has(nameOf(member)));
  const matches = before.flatMap((member): MemberMatch[] => {
    const { step, slot: old } = member;
    const same = byName.get(nameOf(member));
    const successors = same ? [same] : successorsOf(member, fresh);
    return successors.length === 0
      ? [{ step, old, next: undefined }]
      : successors.map(({ slot }) => ({ step, old, next: slot }));
  });
  return [...matches, ...fresh.map(({ step, slot }) => ({ step, old: undefined, next: slot }))];
}

function successorsOf({ step, slot }: JsonMember, fresh: readonly JsonMember[]): readonly JsonMember[] {
  const has = (key: string, each: JsonStep): boolean => typeof each === 'object' && key in each;
  if (step === 'items') return fresh.filter((member) => has('index', member.step));
  if (has('index', step)) return fresh.filter((member) => member.step === 'items');
  if (isKey(step)) return fresh.filter((member) => member.step === 'values');
  const wildcards =
    step === 'content' ? NONE : fresh.filter((member) => member.step === 'values' || has('pattern', member.step));
  const likest =
    wildcards.find((member) => member.slot.node.text === slot.node.text) ??
    wildcards.find((member) => member.slot.type.kinds === slot.type.kinds);
  return likest ? [likest] : wildcards.slice(0, 1);
}
