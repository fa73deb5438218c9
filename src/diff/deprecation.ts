import { childOf } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Slot } from '../mapping/graph.js';
import { maxBy, NONE, present } from '../support/collections.js';
import { isDay } from '../support/days.js';
import { code } from '../support/wording.js';
import { type Change, type Column, type Difference, lastStep, type Step } from './change.js';

export const SUNSET_KEYWORD = 'x-sunset';

/** A `"deprecated": true`, and the `x-sunset` beside it. */
export interface Deprecation {
  readonly keyword: SchemaNode;
  readonly sunset: SchemaNode | undefined;
}

/** A column that several branches declare is deprecated only if all of them say so. */
export function deprecationOf({ alternatives, refs }: Slot): Deprecation | undefined {
  const found = alternatives.map(({ all }): Deprecation | undefined => {
    const schemas = [...all];
    for (const schema of schemas) {
      if (childOf(schema.value, 'deprecated') === true)
        return { keyword: schema.get('deprecated') as SchemaNode, sunset: schema.get(SUNSET_KEYWORD) };
      const target = refs.find(({ ref }) => ref.parent?.isSame(schema))?.target;
      for (const next of present([target, ...(schema.get('allOf')?.items() ?? NONE)]))
        if (!schemas.some(next.isSame, next)) schemas.push(next);
    }
    return undefined;
  });
  // Where the dates differ, the last one holds.
  return found.includes(undefined)
    ? undefined
    : maxBy(present(found), (each) => Date.parse(sunsetDayOf(each) ?? '9999'));
}

/** Other tools allow a time after the date. */
function sunsetDayOf(deprecation: Deprecation | undefined): string | undefined {
  const day = String(deprecation?.sunset?.value).replace(/T\d\d:.*/, '');
  return isDay(day) ? day : undefined;
}

/** The first day on which the base allows a column to go, by its own sunset or that of one above it. */
export function sunsetAbove({ path }: Column): string | undefined {
  return present(path.map(({ before }) => before && sunsetDayOf(deprecationOf(before)))).sort()[0];
}

/** Whether it is a removal, which a sunset can allow. */
export function takesAway(change: Change): boolean {
  // A required field in the place of the old one is a break of its own, since stored rows lack it.
  if (change.kind === 'field-renamed') return change.isGuess && lastStep(change).after?.nullable === true;
  if (change.kind === 'fallback-shape-changed')
    return change.hidden?.effect === 'removed' || change.hidden?.effect === 'branch-removed';
  return change.kind === 'field-removed' || change.kind === 'schema-removed';
}

/** What is new in a column's deprecation. A date before `earliestSunset` gives too little notice. */
export function deprecationChanges({ kind, before, after }: Step, earliestSunset: string | undefined): Difference[] {
  const next = after && deprecationOf(after);
  const old = next && before && deprecationOf(before);
  if (!next || (old && old.sunset?.text === next.sunset?.text)) return [];
  const [oldDay, day] = [sunsetDayOf(old), sunsetDayOf(next)];
  if (next.sunset && day === undefined)
    throw next.sunset.error(`${code(next.sunset.text)} is not a date of the form "2027-03-01"`);
  const told = { node: (old && next.sunset) ?? next.keyword, day };
  const isSoon =
    day !== undefined && earliestSunset !== undefined && day < earliestSunset && (oldDay === undefined || day < oldDay);
  return [
    { kind: kind === 'root' ? 'schema-deprecated' : 'field-deprecated', ...told },
    ...(isSoon ? [{ kind: 'sunset-too-soon', node: next.sunset as SchemaNode, day } as const] : []),
  ];
}
