import { lazy, NONE, present } from '../collections.js';
import { lastingNameOf } from '../containers/container.js';
import type { Selectors } from '../inventory/wishes.js';
import { type LocatedPart, locatedParts, matchByName } from './match-parts.js';
import { addedPair, type Located, type Pair, removedPair } from './pair.js';
import { withMoves } from './part-moves.js';
import { withSwitches } from './switches.js';

type Ends = Partial<Pick<Pair, 'before' | 'after'>>;

/** The versions of a schema that lie before its pair, or between the two. */
export type History = (ends: Ends) => Pick<Pair, 'earlier' | 'skipped'>;

/** `oldParts` are the schemas in the old file of `files`. */
export function historyIn(files: Pair, oldParts: readonly LocatedPart[], selectors: Selectors): History {
  const steps = lazy(() => stepsBack(oldParts, files.earlier?.() ?? NONE, selectors));
  const inEarlierFiles = ({ before, after }: Ends): Located[] => {
    let schema = before;
    let name = lastingNameOf(after?.part);
    return present(
      steps().map(({ origins, byName }) => {
        // Across a version that lacks a schema, only its name can tell that it is the same.
        name = lastingNameOf(schema?.part) ?? name;
        schema = origins.get(schema) ?? byName.get(name);
        return schema;
      }),
    );
  };
  return (ends) => {
    const { before, after } = ends;
    const isSkipped = ({ part }: LocatedPart): boolean => (part.version ?? 0) > (before?.part?.version ?? 0);
    const others = before ? present([after, before]).flatMap(inSameFile) : [];
    return {
      earlier: () => [...others.filter((other) => !isSkipped(other)), ...inEarlierFiles(ends)],
      skipped: others.filter(isSkipped),
    };
  };
}

interface StepBack {
  /** For each schema of the next version, what it was in this one. */
  readonly origins: ReadonlyMap<Located | undefined, Located | undefined>;
  readonly byName: ReadonlyMap<string | undefined, LocatedPart>;
}

function stepsBack(latest: readonly LocatedPart[], versions: readonly Located[], selectors: Selectors): StepBack[] {
  let later = latest;
  return versions.map((version) => {
    const parts = locatedParts(version, version.side.contentsOf(version.file, selectors));
    const kept = followed(parts, later).filter(({ after }) => after);
    later = parts;
    return {
      origins: new Map(kept.map(({ before, after }) => [after, before])),
      byName: new Map(parts.map((schema) => [schema.part.name, schema])),
    };
  });
}

/** Pairs the schemas of two versions as the check of that step did. */
function followed(old: readonly LocatedPart[], next: readonly LocatedPart[]): Ends[] {
  const { matches } = withSwitches(matchByName(old, next));
  const loose = matches.flatMap(({ before, after }) => {
    if (before) return after || !before.part.isEntry ? [] : removedPair('', before);
    return after?.part.isEntry ? addedPair('', after) : [];
  });
  return [...matches, ...withMoves(loose, NONE)];
}

function inSameFile(schema: Located): LocatedPart[] {
  return (schema.part?.earlier ?? NONE).map((part) => ({ ...schema, part }));
}
