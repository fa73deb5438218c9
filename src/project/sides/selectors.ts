import { parsePointer, pointerSegment } from '../../documents/json.js';
import { NONE, present } from '../../support/collections.js';
import { isGlob, matcherOf } from '../config/globs.js';
import type { Part } from '../containers/container.js';

export type Selectable = Pick<Part, 'name' | 'givenName' | 'pointer' | 'sharedAt'>;

/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export function selects(selector: string, schema: Selectable): boolean {
  if (selector === schema.name) return true;
  if (!selector.startsWith('/')) {
    const matches = isGlob(selector) ? matcherOf([selector]) : (name: string) => name === selector;
    return [schema.name, ...itemNamesOf(schema)].some((name) => matches(name));
  }
  return present([schema.pointer, schema.sharedAt, pointerByName(schema)]).some(
    (place) =>
      `${place}/`.startsWith(`${selector}/`) || (isGlob(selector) && matcherOf([selector.slice(1)])(place.slice(1))),
  );
}

/** The pointer with names for positions, as in `/events/checkout/schema`. A schema that a pointer selected is already named so. */
export function pointerByName({ name, givenName = name, pointer }: Selectable): string {
  return name.startsWith('/') ? givenName : pointer.replace(/\/\d+(?=\/|$)/, () => pointerSegment(name));
}

/** The names of the list items on the way to a schema that a pointer found. */
export function itemNamesOf({ name, givenName = name, pointer }: Selectable): readonly string[] {
  if (!name.startsWith('/') || name === pointer) return NONE;
  const steps = parsePointer(pointer);
  return parsePointer(givenName).filter((step, index) => /^\d+$/.test(steps[index] ?? '') && step !== steps[index]);
}
