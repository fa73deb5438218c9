import { groupBy, NONE } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { code } from '../support/wording.js';
import type { RepeatedKey } from './json.js';
import type { SchemaDocument } from './node.js';

function conflictsIn(document: SchemaDocument | undefined): readonly RepeatedKey[] {
  return document?.parsed.repeatedKeys.filter(({ isConflict }) => isConflict) ?? NONE;
}

/** The error for a key that has two values in `document`, unless it had them in `earlier` too. */
export function newConflict(document: SchemaDocument, earlier?: SchemaDocument): DriftError | undefined {
  // Not by the whole path, so that moving an object does not make its flaw new.
  const identity = ({ path }: RepeatedKey): string | undefined => path.at(-1);
  const old = groupBy(conflictsIn(earlier), identity);
  for (const [key, alike] of groupBy(conflictsIn(document), identity)) {
    const known = (old.get(key) ?? NONE).map(({ path }) => path.join('/'));
    if (alike.length <= known.length) continue;
    const { line, firstLine } =
      alike.find(({ path }) => !known.includes(path.join('/'))) ?? (alike.at(-1) as RepeatedKey);
    const message = `duplicate key ${code(key ?? '')}, with another value than on line ${firstLine}`;
    return new DriftError(message, { file: document.file, line });
  }
  return undefined;
}

export function refuseNewConflict(document: SchemaDocument, earlier?: SchemaDocument): void {
  const conflict = newConflict(document, earlier);
  if (conflict) throw conflict;
}
