import { present } from '../collections.js';
import { isGlob, matcherOf } from '../config/globs.js';
import type { Part } from '../containers/container.js';
import { parsePointer, pointerSegment } from '../documents/json.js';

export type Selectable = Pick<Part, 'name' | 'pointer' | 'sharedAt'>;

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

/** Its pointer, with a name in place of its position in a list. What a pointer found has just that for its name. */
function pointerByName({ name, pointer }: Selectable): string {
  return name.startsWith('/') ? name : pointer.replace(/\/\d+(?=\/|$)/, () => pointerSegment(name));
}

function itemNamesOf(schema: Selectable): string[] {
  const steps = parsePointer(schema.pointer);
  return parsePointer(pointerByName(schema)).filter(
    (step, index) => /^\d+$/.test(steps[index] ?? '') && step !== steps[index],
  );
}
