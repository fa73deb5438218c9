import { groupBy, NONE, uniqueBy } from '../collections.js';
import type { Carrier } from '../containers/container.js';
import { code } from '../wording.js';
import { shareLabel } from './labels.js';
import { type LocatedPart, type Match, originsAmong } from './match-parts.js';

/** A schema on a channel, on one side. */
interface Carried {
  readonly match: Match;
  readonly schema: LocatedPart;
  readonly carrier: Carrier;
}

type Switch = readonly [from: Carried, to: Carried];

/** Adds a match for each channel that carries one schema in place of another. Neither then counts as removed or added. */
export function withSwitches(matches: readonly Match[]): { matches: Match[]; notices: string[] } {
  const settled = new Set<Match>();
  const notices: string[] = [];
  const switches = switchesAmong(matches);
  const switched = switches.map(([from, to]): Match => {
    const isFirstUse = !to.match.before && !settled.has(to.match);
    const isRename = isFirstUse && !from.match.after && !settled.has(from.match);
    if (!from.match.after) settled.add(from.match);
    if (!to.match.before) settled.add(to.match);
    const [channel, old, next] = [to.carrier, from.schema.part, to.schema.part].map(({ name }) => code(name));
    if (!isRename) notices.push(`${channel} now carries ${next} in place of ${old}, so the two were compared.`);
    return { before: from.schema, after: isFirstUse ? to.schema : atChannel(to), isRename };
  });
  const replaced = new Set(switches.map(([from]) => from.carrier.pointer));
  notices.push(...matches.flatMap((match) => departureNotices(match, replaced)));
  return { matches: [...matches.filter((match) => !settled.has(match)), ...switched], notices };
}

/** A message that stays in the file and leaves a channel has no successor there that could be compared with it. */
function departureNotices({ before, after }: Match, replaced: ReadonlySet<string>): string[] {
  if (!before?.part.carriers || !after) return [];
  const kept = new Set(after.part.carriers?.map(({ name }) => name));
  return [...groupBy(before.part.carriers, ({ pointer }) => pointer)]
    .filter(([pointer, names]) => !replaced.has(pointer) && !names.some(({ name }) => kept.has(name)))
    .map(
      ([, [channel]]) =>
        `${code(channel?.name ?? '')} no longer carries ${code(before.part.name)}, and nothing was compared in its place.`,
    );
}

/** Under its own name, the schema is compared with something else already. */
function atChannel({ schema, carrier }: Carried): LocatedPart {
  return {
    ...schema,
    part: { ...schema.part, name: `${schema.part.name} on ${carrier.name}`, pointer: carrier.pointer },
  };
}

function switchesAmong(matches: readonly Match[]): Switch[] {
  const carriedOn = (side: 'before' | 'after'): Map<string, Carried[]> => {
    const all = matches.flatMap((match) => {
      const schema = match[side];
      return schema?.part.carriers?.map((carrier) => ({ match, schema, carrier })) ?? [];
    });
    return groupBy(all, ({ carrier }) => carrier.name);
  };
  const now = carriedOn('after');
  const switches = [...carriedOn('before')].flatMap(([name, old]) => switchesOn(old, now.get(name) ?? NONE));
  // A channel is known by its key and by its address, and may be found by both.
  return uniqueBy(switches, ([from, to]) => `${to.carrier.pointer} ${from.schema.part.name}`);
}

function switchesOn(old: readonly Carried[], next: readonly Carried[]): Switch[] {
  const [leaving, arriving] = [beyond(old, next), beyond(next, old)];
  return [...originsAmong([...leaving.keys()], [...arriving.keys()])].flatMap(([after, before]): Switch[] => {
    const [from, to] = [before && leaving.get(before), arriving.get(after)];
    const isNamesake = before && shareLabel(before, after);
    // Where a channel has several messages, one that is deleted need have nothing to do with one that is written.
    const isUnrelated = old.length + next.length > 2 && !from?.match.after && !to?.match.before && !isNamesake;
    return from && to && !isUnrelated ? [[from, to]] : [];
  });
}

/** Those of `some` that are not among `others`. */
function beyond(some: readonly Carried[], others: readonly Carried[]): Map<LocatedPart, Carried> {
  const known = new Set(others.map(({ match }) => match));
  return new Map(some.filter(({ match }) => !known.has(match)).map((each) => [each.schema, each]));
}
