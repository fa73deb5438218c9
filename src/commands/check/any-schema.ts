import { hasSchemaName } from '../../documents/file-names.js';
import type { Sides } from '../../project/sides/sides.js';
import { schemaStatusOf } from '../../project/sides/sides.js';
import { attempt, DriftError } from '../../support/errors.js';

// Most repositories that have schemas show one among their first candidates.
const FIRST_LOOK = 50;

/** Whether the head has any schema at all. A file that cannot be had may be one. */
export async function hasAnySchema(sides: Sides): Promise<boolean> {
  const { head } = sides;
  const candidates = head.loadablePaths().filter((path) => schemaStatusOf(path, sides) !== 'no' && !head.isLink(path));
  if (candidates.some((path) => hasSchemaName(path) || schemaStatusOf(path, sides) === 'schema')) return true;
  for (const paths of [candidates.slice(0, FIRST_LOOK), candidates.slice(FIRST_LOOK)]) {
    const failure = await head.revision
      .load(paths)
      .catch((error: unknown) => (error instanceof DriftError ? error : Promise.reject(error)));
    if (failure || paths.some((path) => attempt(() => head.holdsSchema(path)) !== false)) return true;
  }
  return false;
}
