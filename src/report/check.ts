import { unappliedConfigs } from '../config/both-sides.js';
import { CONFIG_NAMES } from '../documents/file-names.js';
import { findPairs } from '../pairing/find-pairs.js';
import { openSides, type SidesRequest } from '../pairing/sides.js';
import { joinPath } from '../revisions/paths.js';
import { Comparer, type Outcome } from './comparer.js';

export interface CheckRequest extends SidesRequest {
  /** YYYY-MM-DD, for the end dates of waivers. */
  readonly today?: string | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Compares every schema that differs between two revisions, in itself or through a `$ref`. */
export async function checkRevisions(request: CheckRequest): Promise<Outcome> {
  const sides = await openSides(request);
  const { base, head, config, changesPolicy } = sides;
  const { pairs, errors } = await findPairs(sides);
  const comparer = new Comparer({
    base,
    head,
    config,
    configFile: head.config.file ?? (joinPath(request.scope ?? '', CONFIG_NAMES[0]) as string),
    today: request.today,
    moves: new Map(
      pairs.flatMap(({ status, previous, file }) => (status === 'renamed' ? [[previous ?? '', file]] : [])),
    ),
  });
  for (const [index, pair] of pairs.entries()) {
    request.onProgress?.(index, pairs.length);
    comparer.add(pair);
  }
  request.onProgress?.(pairs.length, pairs.length);
  const compared = pairs.map(({ file }) => file);
  const notices = [...sides.notices, ...unappliedConfigs(compared, request)];
  return { ...comparer.finish(errors, notices), changesPolicy };
}
