import { CONFIG_NAMES } from '../documents/file-names.js';
import type { DriftError } from '../errors.js';
import { joinPath } from '../revisions/paths.js';
import { type Affected, affectedAmong, differingPaths, isAllRemapped } from './affected.js';
import { Comparer, type Outcome } from './comparer.js';
import { unappliedConfigs } from './configs.js';
import { removedFragments } from './fragments.js';
import { compareInIsolation } from './isolated.js';
import { Pairer } from './pairing.js';
import { openSides, type Sides, type SidesRequest } from './sides.js';

export interface CheckRequest extends SidesRequest {
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const sides = await openSides(request);
  const { base, head } = sides;
  const compare = (paths: readonly string[], errors: readonly DriftError[] = []): Outcome =>
    compareAffected({ paths, errors }, sides, request);
  const differing = differingPaths(base, head);
  if (!isAllRemapped(base, head)) {
    if (differing.length === 0) return compare([]);
    // A changelog makes many checks, which share what the first has read.
    const outcome = request.isHistory ? undefined : await compareInIsolation({ differing, base, head, compare });
    if (outcome) return outcome;
  }
  const { paths, errors } = await affectedAmong(head.loadablePaths(), differing, base, head);
  return compare(paths, errors);
}

function compareAffected({ paths, errors }: Affected, sides: Sides, request: CheckRequest): Outcome {
  const { base, head, config, changesPolicy } = sides;
  const pairer = new Pairer(sides);
  const pairings = pairer.pair(paths);
  const comparer = new Comparer({
    base,
    head,
    config,
    configFile: head.config.file ?? (joinPath(request.scope ?? '', CONFIG_NAMES[0]) as string),
    today: request.today,
    fragments: removedFragments(pairings, base),
    moves: new Map(
      pairings.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : [])),
    ),
  });
  for (const [index, pairing] of pairings.entries()) {
    request.onProgress?.(index, pairings.length);
    comparer.add(pairing);
  }
  request.onProgress?.(pairings.length, pairings.length);
  const compared = pairings.map(({ file }) => file);
  const notices = [...sides.notices, ...unappliedConfigs(compared, request)];
  return { ...comparer.finish([...errors, ...pairer.errors], notices), changesPolicy };
}
