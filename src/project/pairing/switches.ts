import { groupBy, NONE, unique, uniqueBy } from '../../support/collections.js';
import { Matcher } from '../../support/matcher.js';
import { code } from '../../support/wording.js';
import type { Carrier } from '../containers/container.js';
import type { Schema } from '../inventory/schema.js';
import { idOf, isCompared } from '../inventory/schema.js';
import { amongNamesakes } from './evidence.js';
import type { Pair } from './pairer.js';
import { pairOf } from './pairer.js';

/** A message on a channel, on one side. */
interface Carried {
  readonly schema: Schema;
  readonly carrier: Carrier;
  /** The name of the channel with its file, and the place there. */
  readonly channel: string;
  readonly place: string;
}

interface Switches {
  readonly switches: Pair[];
  /** The messages in those pairs, which count neither as removed nor as added. */
  readonly settled: Set<Schema>;
  readonly notices: string[];
}

/** Pairs each message that a channel carries with the one that it carried before, as that is the change that its readers see. */
export function findSwitches(before: readonly Schema[], after: readonly Schema[], matcher: Matcher<Schema>): Switches {
  const [old, next] = [carriedIn(before), carriedIn(after)];
  const [had, have] = [old, next].map((all) => new Set(all.map(({ channel }) => channel)));
  // Two files may each have a channel of one name. Only one that leaves its file is looked for in the others.
  const keyOf = ({ channel, carrier }: Carried): string =>
    had?.has(channel) && have?.has(channel) ? channel : carrier.name;
  const now = groupBy(next, keyOf);
  const found = [...groupBy(old, keyOf)].flatMap(([key, then]) => switchesOn(then, now.get(key) ?? NONE, matcher));

  const { switches, settled, notices }: Switches = { switches: [], settled: new Set(), notices: [] };
  const tell = ({ schema, carrier }: Carried, news: string): number =>
    notices.push(`${code(schema.path)}: ${code(carrier.name)} ${news}.`);
  const isOpen = (schema: Schema): boolean => matcher.isFree(schema) && !settled.has(schema);
  // A channel is known by its key and by its address, and may be found by both.
  for (const [{ schema: from }, arrival] of uniqueBy(found, ([first, second]) => second.place + first.schema.name)) {
    const { schema: to, carrier } = arrival;
    const isRename = isOpen(from) && isOpen(to);
    // Under its own name, the message may be compared with something else already.
    const atChannel = { ...to, name: `${to.name} on ${carrier.name}`, pointer: carrier.pointer };
    switches.push(pairOf(from, isOpen(to) ? to : atChannel, isRename));
    settled.add(from).add(to);
    if (!isRename)
      tell(arrival, `now carries ${code(to.name)} in place of ${code(from.name)}, so the two were compared`);
  }

  const carriedOn = new Set(
    next.map(({ schema, carrier }) => `${carrier.name} ${idOf(matcher.origins.get(schema) ?? schema)}`),
  );
  const replaced = new Set(found.map(([from]) => from));
  const goesOn = (each: Carried): boolean =>
    replaced.has(each) || matcher.isFree(each.schema) || carriedOn.has(`${each.carrier.name} ${idOf(each.schema)}`);
  for (const [first, ...others] of groupBy(old, ({ place }) => place).values())
    if (first && ![first, ...others].some(goesOn))
      tell(first, `no longer carries ${code(first.schema.name)}, and nothing was compared in its place`);
  return { switches, settled, notices };
}

function carriedIn(schemas: readonly Schema[]): Carried[] {
  return schemas.filter(isCompared).flatMap((schema) => {
    const { path, carriers = NONE } = schema;
    return carriers.map((carrier) => ({
      schema,
      carrier,
      channel: `${path}#${carrier.name}`,
      place: `${path}#${carrier.pointer}`,
    }));
  });
}

function switchesOn(old: readonly Carried[], next: readonly Carried[], matcher: Matcher<Schema>): [Carried, Carried][] {
  const carried = new Map([...old, ...next].map((each) => [each.schema, each]));
  const origins = new Map(next.map(({ schema }) => [schema, matcher.origins.get(schema) as Schema]));
  const kept = new Set(origins.values());
  const leaving = unique(old.map(({ schema }) => schema)).filter((schema) => !kept.has(schema));
  const arriving = [...origins].flatMap(([schema, origin]) => (carried.has(origin) ? [] : schema));
  const paired = new Matcher<Schema>().run(amongNamesakes(leaving, arriving), leaving, arriving).origins;
  // Where a channel has several messages, one that is deleted need have nothing to do with one that is written.
  const areRelated = (two: readonly Schema[]): boolean =>
    carried.size === 2 || !two.every((schema) => matcher.isFree(schema));
  return [...paired].filter(areRelated).map(([to, from]) => [carried.get(from), carried.get(to)] as [Carried, Carried]);
}
