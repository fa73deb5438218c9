import { groupBy, NONE, uniqueBy } from '../collections.js';
import type { Carrier } from '../containers/container.js';
import type { Schema } from '../inventory/schema.js';
import { isCompared } from '../inventory/schema.js';
import { Matcher } from '../matcher.js';
import { code } from '../wording.js';
import { amongNamesakes, shareLabel } from './evidence.js';

/** A channel that carries one message in place of another. What reads it sees a change from the one to the other. */
export interface Switch {
  readonly from: Schema;
  readonly to: Schema;
  /** `to`, under a name of its own if it is compared with something else already. */
  readonly compared: Schema;
  /** The one is gone and the other is new. */
  readonly isRename: boolean;
}

interface FileSchemas {
  readonly path: string;
  readonly old: readonly Schema[];
  readonly next: readonly Schema[];
}

/** A message on a channel, on one side. */
interface Carried {
  readonly schema: Schema;
  readonly carrier: Carrier;
  readonly path: string;
}

export function findSwitches(
  files: readonly FileSchemas[],
  matcher: Matcher<Schema>,
): { switches: Switch[]; notices: string[] } {
  const [old, next] = [carriedIn(files, 'old'), carriedIn(files, 'next')];
  const inFile = ({ path, carrier }: Carried): string => `${path}#${carrier.name}`;
  const [had, have] = [new Set(old.map(inFile)), new Set(next.map(inFile))];
  // Two files may each have a channel of one name. Only one that leaves its file is looked for in the others.
  const channelOf = (each: Carried): string =>
    had.has(inFile(each)) && have.has(inFile(each)) ? inFile(each) : each.carrier.name;
  const now = groupBy(next, channelOf);
  const found = [...groupBy(old, channelOf)].flatMap(([channel, before]) =>
    switchesOn(before, now.get(channel) ?? NONE, matcher),
  );

  const notices: string[] = [];
  const settled = new Set<Schema>();
  const isOpen = (schema: Schema): boolean => matcher.isFree(schema) && !settled.has(schema);
  // A channel is known by its key and by its address, and may be found by both.
  const distinct = uniqueBy(found, ([from, to]) => `${to.path}#${to.carrier.pointer} ${from.schema.name}`);
  const switches = distinct.map(([{ schema: from }, { schema: to, carrier, path }]): Switch => {
    const isRename = isOpen(from) && isOpen(to);
    const compared = isOpen(to) ? to : { ...to, name: `${to.name} on ${carrier.name}`, pointer: carrier.pointer };
    settled.add(from).add(to);
    if (!isRename)
      notices.push(
        `${code(path)}: ${code(carrier.name)} now carries ${code(to.name)} in place of ${code(from.name)}, so the two were compared.`,
      );
    return { from, to, compared, isRename };
  });

  const places = ({ path, carrier }: Carried): string => `${path}#${carrier.pointer}`;
  const replaced = new Set(found.map(([from]) => places(from)));
  const successors = new Map([...matcher.origins].map(([after, before]) => [before, after]));
  for (const [place, names] of groupBy(old, places)) {
    const { schema, carrier, path } = names[0] as Carried;
    const successor = successors.get(schema);
    if (
      successor?.path !== path ||
      replaced.has(place) ||
      names.some((each) => successor.carriers?.some(({ name }) => name === each.carrier.name))
    )
      continue;
    notices.push(
      `${code(path)}: ${code(carrier.name)} no longer carries ${code(schema.name)}, and nothing was compared in its place.`,
    );
  }
  return { switches, notices };
}

function carriedIn(files: readonly FileSchemas[], which: 'old' | 'next'): Carried[] {
  return files.flatMap(({ path, [which]: schemas }) =>
    schemas.flatMap(
      (schema) =>
        (isCompared(schema) && !schema.isAlias && schema.carriers?.map((carrier) => ({ schema, carrier, path }))) || [],
    ),
  );
}

function switchesOn(
  old: readonly Carried[],
  next: readonly Carried[],
  matcher: Matcher<Schema>,
): [from: Carried, to: Carried][] {
  const [had, kept] = [
    new Set(old.map(({ schema }) => schema)),
    new Set(next.map(({ schema }) => matcher.origins.get(schema))),
  ];
  const bySchema = (carried: readonly Carried[]): Map<Schema, Carried> =>
    new Map(carried.map((each) => [each.schema, each]));
  const leaving = bySchema(old.filter(({ schema }) => !kept.has(schema)));
  const arriving = bySchema(next.filter(({ schema }) => !had.has(matcher.origins.get(schema) as Schema)));
  const [from, to] = [[...leaving.keys()], [...arriving.keys()]];
  return (
    [...new Matcher<Schema>().run(amongNamesakes(from, to), from, to).origins]
      // Where a channel has several messages, one that is deleted need have nothing to do with one that is written.
      .filter(
        ([after, before]) =>
          old.length + next.length === 2 ||
          !matcher.isFree(before) ||
          !matcher.isFree(after) ||
          shareLabel(before, after),
      )
      .map(([after, before]) => [leaving.get(before) as Carried, arriving.get(after) as Carried])
  );
}
