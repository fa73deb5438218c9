import { lazy, NONE, present } from '../collections.js';
import { hasLastingName } from '../containers/container.js';
import { type LocatedPart, type Match, matchByName } from './match-parts.js';
import type { Located, Pair } from './pair.js';
import type { Selectors } from './wishes.js';

/** The versions of a schema that lie before its pair, or between the two. */
export type History = (match: Match) => Pick<Pair, 'earlier' | 'skipped'>;

/** `oldParts` are the schemas in the old file of `files`. */
export function historyIn(files: Pair, oldParts: readonly LocatedPart[], selectors: Selectors): History {
  const steps = lazy(() => stepsBack(oldParts, files.earlier?.() ?? NONE, selectors));
  const inEarlierFiles = ({ before, after }: Match): Located[] => {
    const name = after && hasLastingName(after.part) ? after.part.name : undefined;
    let schema = before;
    return present(
      steps().map(({ origins, byName }) => {
        // Across a version that lacks a schema, only its name can tell that it is the same.
        schema = origins.get(schema) ?? byName.get(name);
        return schema;
      }),
    );
  };
  return (match) => {
    const { before, after } = match;
    const isSkipped = ({ part }: LocatedPart): boolean => (part.version ?? 0) > (before?.part.version ?? 0);
    const others = before ? present([after, before]).flatMap(inSameFile) : [];
    return {
      earlier: () => [...others.filter((other) => !isSkipped(other)), ...inEarlierFiles(match)],
      skipped: others.filter(isSkipped),
    };
  };
}

interface StepBack {
  /** For each schema of the next version, what it was in this one. */
  readonly origins: ReadonlyMap<LocatedPart | undefined, LocatedPart | undefined>;
  readonly byName: ReadonlyMap<string | undefined, LocatedPart>;
}

function stepsBack(latest: readonly LocatedPart[], versions: readonly Located[], selectors: Selectors): StepBack[] {
  let later = latest;
  return versions.map((version) => {
    const parts = version.side.contentsOf(version.file, selectors)?.parts.map((part) => ({ ...version, part })) ?? [];
    const kept = matchByName(parts, later).filter(({ after }) => after);
    later = parts;
    return {
      origins: new Map(kept.map(({ before, after }) => [after, before])),
      byName: new Map(parts.map((schema) => [schema.part.name, schema])),
    };
  });
}

function inSameFile(schema: LocatedPart): LocatedPart[] {
  return (schema.part.earlier ?? NONE).map((part) => ({ ...schema, part }));
}
