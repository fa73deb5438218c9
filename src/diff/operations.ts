import { tryExpand } from '../mapping/expand.js';
import type { Mapped, Slot } from '../mapping/graph.js';
import { isContainer, isUnknown, keyOf, slotsOf } from '../mapping/graph.js';
import type { SparkType, StructField, StructType } from '../mapping/spark/types.js';
import { childrenOf } from '../mapping/spark/types.js';
import { NONE, present } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import type { Observation } from './change.js';
import type { Link, Links } from './links.js';
import { declaredFormerKey, newlyDeclaredKey } from './match-fields.js';
import { retypingOf } from './retyping.js';
import type { LinkPath } from './walk.js';
import { cutOf } from './walk.js';

/** What becomes of one column of a table. */
export type Operation = {
  readonly path: readonly string[];
} /** `follows` is the field before it in the new schema, or null for the first. */ & (
  | {
      readonly kind: 'add';
      readonly field: StructField;
      readonly follows: string | null;
      readonly mayReplace?: string;
      /** The field beside it whose stored values it starts with. */
      readonly fillFrom?: string | undefined;
    }
  /** It newly says that it was `source`, but had a column of its own already. */
  | { readonly kind: 'fill'; readonly source: string }
  | { readonly kind: 'move'; readonly follows: string | null }
  | {
      readonly kind: 'rename';
      readonly to: string;
      /** It only makes way for another field, and gets this name in a later step. */
      readonly finalName?: string;
    }
  | { readonly kind: 'retype'; readonly from: SparkType; readonly to: SparkType }
  | { readonly kind: 'comment'; readonly text: string | undefined }
  | { readonly kind: 'remove' | 'relax' | 'tighten' | 'unknown' }
);

/** All that happens to a schema's columns, parents first. A path has the new name of each field that was renamed before. */
export interface ColumnOperations {
  /** Undefined for a new schema. */
  readonly before: StructType | undefined;
  readonly after: StructType;
  readonly operations: readonly Operation[];
}

/** A link, with its column spelt out on each side that has it. */
interface ExpandedLink extends LinkPath {
  readonly old: SparkType | undefined;
  readonly next: SparkType;
}

/**
 * Reads the operations off the same links as the changes, but at every column: the list of changes is cut short where
 * definitions are shared. Undefined for a root that is no struct.
 */
export function listOperations(links: Links, root: Link): ColumnOperations | 'too large' | undefined {
  if (root.after?.kind !== 'struct' || (root.before && root.before.kind !== 'struct')) return undefined;
  const spell = (type: Mapped): StructType | undefined =>
    tryExpand(type, [], LIMITS.migratedColumns) as StructType | undefined;
  const [before, after] = [root.before && spell(root.before), spell(root.after)];
  if (!after || (root.before && !before)) return 'too large';
  const operations: Operation[] = [];

  const visit = (trail: ExpandedLink, path: readonly string[]): void => {
    const { link, old, next } = trail;
    if (isPartlyUnknown(link)) operations.push({ kind: 'unknown', path });
    if (!link.below) return;
    const children = links.everyChild(link.below, !trail.parent).map((child) => {
      const cut = cutOf(child, trail);
      return cut ? links.cut(child, cut) : child;
    });
    const fieldIn = (
      type: SparkType | undefined,
      mapped: Mapped | undefined,
    ): Map<Slot | undefined, StructField | undefined> =>
      new Map(
        (type && mapped ? slotsOf(mapped) : NONE).map((slot, index) => [slot, childrenOf(type as SparkType)[index]]),
      );
    const [oldFields, newFields] = [fieldIn(link.below.before && old, link.before), fieldIn(next, link.after)];
    // Inside a column that is new or retyped as a whole, only what is unknown is news.
    const isCompared = (old !== undefined && link.below.before !== undefined) || !trail.parent;
    const hasNewOrder = isReordered(children, [...oldFields.keys()]);
    const newNames = new Set(children.map(({ step }) => step.after?.name));
    // In a chain or a swap, a field first makes way for the one that takes its name.
    const interim = new Map(
      children.flatMap(({ step: { before: slot, after: next } }) =>
        isCompared && slot && next && slot.name !== next.name && newNames.has(slot.name)
          ? [[slot, next.name] as const]
          : [],
      ),
    );
    for (const [{ name }, finalName] of interim)
      operations.push({ kind: 'rename', path: [...path, name], to: `${name}_moved`, finalName });
    let follows: string | null = null;
    for (const child of children) {
      const [stored, to] = [oldFields.get(child.step.before), newFields.get(child.step.after)];
      const from =
        stored && interim.has(child.step.before as Slot) ? { ...stored, name: `${stored.name}_moved` } : stored;

      const own = isCompared ? listOperationsAt(child, path, from, to, follows, hasNewOrder) : NONE;
      operations.push(...own);
      if (!to) continue;
      follows = to.name;
      const isKept = isCompared && !own.some(({ kind }) => kind === 'add' || kind === 'retype');
      visit({ link: child, parent: trail, old: isKept ? from?.type : undefined, next: to.type }, [...path, to.name]);
    }
  };
  visit({ link: root, parent: undefined, old: before, next: after }, []);
  return { before, after, operations };
}

function listOperationsAt(
  link: Link,
  above: readonly string[],
  from: StructField | undefined,
  to: StructField | undefined,
  follows: string | null,
  hasNewOrder: boolean,
): Operation[] {
  const seen = (kind: Observation['kind']): boolean =>
    link.observations.some((observation) => observation.kind === kind);
  const [oldPath, path] = [
    [...above, from?.name ?? ''],
    [...above, to?.name ?? ''],
  ];
  if (!to) return [{ kind: seen('field-removed') ? 'remove' : 'unknown', path: oldPath }];
  if (isUnknown(link.after as Mapped) || (link.before && isUnknown(link.before))) return [];
  // A field that was behind a `$ref` that did not resolve may be in the table already.
  if (!from && link.parent?.unknown?.includes(undefined, link.step.after)) return [{ kind: 'unknown', path }];
  if (!from) {
    const former = formerFieldOf(link);
    const type = former ? withFormerNames(to.type, link.after as Mapped, former.type) : to.type;
    return [{ kind: 'add', path, field: { ...to, type }, follows, fillFrom: former?.name }];
  }
  if (link.observations.some((each) => each.kind === 'field-renamed' && each.isGuess))
    return [
      { kind: 'remove', path: oldPath },
      { kind: 'add', path, field: to, follows, mayReplace: from.name },
    ];
  const isField = link.step.kind === 'field';
  const retyping = retypingOf(link.before as Mapped, link.after as Mapped);
  const source = otherFormerFieldOf(link)?.name;
  return present<Operation>([
    seen('field-renamed') ? { kind: 'rename', path: oldPath, to: to.name } : undefined,
    source === undefined ? undefined : { kind: 'fill', path, source },
    isField && hasNewOrder ? { kind: 'move', path, follows } : undefined,
    isField && from.nullable !== to.nullable && (to.nullable || seen('nullability-tightened'))
      ? { kind: to.nullable ? 'relax' : 'tighten', path }
      : undefined,
    isField && from.comment !== to.comment ? { kind: 'comment', path, text: to.comment } : undefined,
    retyping && seen(retyping) ? { kind: 'retype', path, from: from.type, to: to.type } : undefined,
  ]);
}

/** For a new field with `x-renamed-from`: the old one, which stays beside it under its name. */
function formerFieldOf({ step, parent }: Link): Slot | undefined {
  const key = declaredFormerKey(step.after as Slot);
  return parent?.children?.find(
    ({ step: { before, after } }) => before && keyOf(before) === key && before.name === after?.name,
  )?.step.before;
}

/** Inside a column that is filled from `source`, gives each field the name of the one whose values it takes. */
function withFormerNames(type: SparkType, mapped: Mapped, source: Mapped): SparkType {
  if (type.kind !== source.kind) return type;
  const [slots, sources] = [slotsOf(mapped), slotsOf(source)];
  const fields = childrenOf(type).map((field, index) => {
    const slot = slots[index] as Slot;
    const namesake = sources.find(({ name }) => name === slot.name);
    const key = newlyDeclaredKey(slot, namesake);
    const former = sources.find((each) => keyOf(each) === key) ?? namesake;
    if (!former) return field;
    return { ...field, formerName: former.name, type: withFormerNames(field.type, slot.type, former.type) };
  });
  const inner = fields[0]?.type as SparkType;
  if (type.kind === 'array') return { ...type, element: inner };
  if (type.kind === 'map') return { ...type, value: inner };
  return type.kind === 'struct' ? { kind: 'struct', fields } : type;
}

/** For a field that both schemas have: the other old one that its new `x-renamed-from` names. */
function otherFormerFieldOf({ step, parent }: Link): Slot | undefined {
  const key = step.kind === 'field' ? newlyDeclaredKey(step.after as Slot, step.before) : undefined;
  if (key === undefined) return undefined;
  return parent?.children
    ?.map((child) => child.step.before)
    .find((old) => old && old !== step.before && keyOf(old) === key);
}

function isReordered(children: readonly Link[], oldOrder: readonly (Slot | undefined)[]): boolean {
  const kept = present(children.map(({ step }) => step.after && step.before));
  const staying = new Set<Slot | undefined>(kept);
  return oldOrder.filter((slot) => staying.has(slot)).some((slot, index) => slot !== kept[index]);
}

/** Inside JSON text a gap is harmless, as a copy takes the text whole. */
function isPartlyUnknown({ step, before, after }: Link): boolean {
  const hides = (type: Mapped | undefined, slot: Slot | undefined): boolean =>
    type !== undefined && (isUnknown(type) || (isContainer(type) && Boolean(slot?.gaps.length)));
  return hides(before, step.before) || hides(after, step.after);
}
