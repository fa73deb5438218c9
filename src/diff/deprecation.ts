import { childOf } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import type { Slot } from '../mapping/graph.js';
import { slotsIn } from '../mapping/graph.js';
import { maxBy, NONE, present, uniqueBy } from '../support/collections.js';
import { isDay } from '../support/days.js';
import { code } from '../support/wording.js';
import type { Change, Column, Difference, Step } from './change.js';
import { lastStep } from './change.js';

export const SUNSET_KEYWORD = 'x-sunset';

/** A `"deprecated": true`, and the `x-sunset` beside it. */
export interface Deprecation {
  readonly keyword: SchemaNode;
  readonly sunset: SchemaNode | undefined;
  /** For one of several parts, as of an `allOf`: the fields that only that part declares. Otherwise it covers the whole column. */
  readonly fields?: readonly string[];
}

/** A column that several branches declare is deprecated only if all of them say so. */
export function deprecationOf(slot: Slot): Deprecation | undefined {
  return deprecationsOf(slot).find(({ fields }) => !fields);
}

function deprecationsOf(slot: Slot): readonly Deprecation[] {
  const found = slot.alternatives.map(({ all }) => deprecationsAmong(all, slot));
  if (found.length === 1) return found[0] as Deprecation[];
  const wholes = found.map((each) => each.find(({ fields }) => !fields));
  // Where the dates differ, the last one holds.
  return wholes.includes(undefined)
    ? NONE
    : present([maxBy(present(wholes), (each) => Date.parse(sunsetDayOf(each) ?? '9999'))]);
}

function deprecationsAmong(own: readonly SchemaNode[], slot: Slot): Deprecation[] {
  const all = withParts(own, slot);
  return all.flatMap((schema): Deprecation | [] => {
    if (childOf(schema.value, 'deprecated') !== true) return [];
    const deprecation = { keyword: schema.get('deprecated') as SchemaNode, sunset: schema.get(SUNSET_KEYWORD) };
    if (own.includes(schema) || slot.type.kind !== 'struct') return deprecation;
    const inside = withParts([schema], slot);
    const outside = all.filter((other) => !inside.some(other.isSame, other));
    const isOwnField = ({ owners }: Slot): boolean =>
      outside.every((other) => !declaresFields(other)) ||
      owners.every((owner) => inside.some((part) => owner.isWithin(part)));
    const fields = slot.type
      .fields()
      .filter(isOwnField)
      .map(({ name }) => name);
    return fields.length === slot.type.fields().length ? deprecation : { ...deprecation, fields };
  });
}

function declaresFields(schema: SchemaNode): boolean {
  return ['properties', 'anyOf', 'oneOf', 'then', 'else', 'dependentSchemas', 'dependencies'].some((keyword) =>
    schema.get(keyword),
  );
}

/** The schemas, and all that they bring in by `$ref` and `allOf`. */
function withParts(start: readonly SchemaNode[], { refs }: Slot): SchemaNode[] {
  const schemas = [...start];
  for (const schema of schemas) {
    const target = refs.find(({ ref }) => ref.parent?.isSame(schema))?.target;
    for (const next of present([target, ...(schema.get('allOf')?.items() ?? NONE)]))
      if (!schemas.some(next.isSame, next)) schemas.push(next);
  }
  return schemas;
}

/** Other tools allow a time after the date. */
function sunsetDayOf(deprecation: Deprecation | undefined): string | undefined {
  const day = String(deprecation?.sunset?.value).replace(/T\d\d:.*/, '');
  return isDay(day) ? day : undefined;
}

/** The first day on which the base allows a column to go. The nearest date above it holds, unless a field in it has a later one. */
export function sunsetAbove({ path }: Column): string | undefined {
  const days = path.flatMap(({ before }, index) => {
    const covering = before
      ? deprecationsOf(before).filter(({ fields }) => !fields || fields.includes(path[index + 1]?.name ?? '\0'))
      : NONE;
    return present(covering.map(sunsetDayOf)).sort().at(-1) ?? [];
  });
  const [nearest, column] = [days.at(-1), path.at(-1)?.before];
  return nearest && [nearest, ...present((column ? deprecationsIn(column) : NONE).map(sunsetDayOf))].sort().at(-1);
}

/** Those that count, at a column and at all columns in it. */
export function deprecationsIn(column: Slot): Deprecation[] {
  return slotsIn(column).flatMap(deprecationsOf);
}

/** Whether it is a removal, which a sunset can allow. */
export function takesAway(change: Change): boolean {
  // A required field in the place of the old one is a break of its own, since stored rows lack it.
  if (change.kind === 'field-renamed') return change.isGuess && lastStep(change).after?.nullable === true;
  if (change.kind === 'fallback-shape-changed')
    return change.hidden?.effect === 'removed' || change.hidden?.effect === 'branch-removed';
  return change.kind === 'field-removed' || change.kind === 'schema-removed';
}

export function requireValidSunset(slot: Slot, deprecations = deprecationsOf(slot)): void {
  const invalid = deprecations.find((each) => each.sunset && sunsetDayOf(each) === undefined)?.sunset;
  if (invalid) throw invalid.error(`${code(invalid.text)} is not a date of the form "2027-03-01"`);
}

/** What is new in a column's deprecation. A date before `earliestSunset` gives too little notice. */
export function compareDeprecations({ kind, before, after }: Step, earliestSunset: string | undefined): Difference[] {
  const all = after ? deprecationsOf(after) : NONE;
  const known = all.length > 0 && before ? deprecationsOf(before) : NONE;
  return uniqueBy(all, ({ fields, sunset }) => `${fields} ${sunset?.text}`).flatMap((next): Difference[] => {
    const { fields, sunset } = next;
    const covering = known.filter(
      (old) => !old.fields || (fields ?? ['\0']).every((name) => old.fields?.includes(name)),
    );
    if (covering.some((old) => old.sunset?.text === sunset?.text)) return [];
    const [oldDay, day] = [present(covering.map(sunsetDayOf)).sort().at(-1), sunsetDayOf(next)];
    requireValidSunset(after as Slot, [next]);
    const isSoon =
      day !== undefined &&
      earliestSunset !== undefined &&
      day < earliestSunset &&
      (oldDay === undefined || day < oldDay);
    const node = (covering.length > 0 && sunset) || next.keyword;
    return [
      { kind: kind === 'root' && !fields ? 'schema-deprecated' : 'field-deprecated', node, day, fields },
      ...(isSoon ? [{ kind: 'sunset-too-soon', node: sunset as SchemaNode, day } as const] : []),
    ];
  });
}
