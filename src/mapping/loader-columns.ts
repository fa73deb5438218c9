import { getOrCreate, lazy } from '../support/collections.js';
import { ARRAY } from './facts/kinds.js';
import { keyOf, type Mapped, type Slot } from './graph.js';
import { LazySlot, type SlotDetails } from './lazy-slot.js';
import type { MappingOptions } from './options.js';

/** `userID` gives `user_id`, `HTTPCode` gives `http_code`, and `1a-b` gives `_1a_b`. */
export function snakeCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .replace(/\W/gu, '_')
    .replace(/^\d/, '_$&')
    .toLowerCase();
}

/** Applies `nullable` and `names`, which change the columns of any mapping and none of its types. */
export function withLoaderColumns(root: Slot, { nullable, names }: MappingOptions): Slot {
  if (nullable === 'declared' && names === 'declared') return root;
  // A shared type must stay shared, as that is what closes a cycle.
  const types = new Map<Mapped, Mapped>();

  const slotOf = (slot: Slot, isNamedByKey = false): Slot => {
    const read = (): SlotDetails => ({
      node: slot.node,
      nullable: nullable === 'all' || slot.nullable,
      isDeclaredNullable: nullable === 'all' ? slot.nullable : undefined,
      nullOrigin: slot.nullOrigin,
      refs: slot.refs,
      gaps: slot.gaps,
      comment: slot.comment,
      typeUnder: (options) => typeOf((options && slot.typeUnder?.(options)) ?? slot.type),
    });
    return Object.assign(new LazySlot(read, slot.owners, slot.alternatives), {
      name: isNamedByKey && names === 'snake_case' ? snakeCase(slot.name) : slot.name,
      key: keyOf(slot),
      isRequired: slot.isRequired ?? false,
    });
  };

  const typeOf = (type: Mapped): Mapped =>
    getOrCreate(types, type, () => {
      if (type.kind === 'array') return { ...type, element: lazy(() => slotOf(type.element())) };
      if (type.kind === 'map') return { ...type, value: lazy(() => slotOf(type.value())) };
      if (type.kind !== 'struct') return type;
      // The fields of a pinned struct have no owner, and keep the names that the pin gives them.
      const fieldOf = (field: Slot): Slot => slotOf(field, type.kinds !== ARRAY && field.owners.length > 0);
      return { ...type, fields: lazy(() => type.fields().map(fieldOf)) };
    });

  return slotOf(root);
}
