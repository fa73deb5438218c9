import type { Column, Obstacle } from '../../diff/change.js';
import type { SchemaNode } from '../../documents/node.js';
import { REF_KEYWORDS } from '../../documents/subschemas.js';
import { errorThrough } from '../../mapping/gaps.js';
import type { Counterparts } from '../../rules/cause.js';
import { type DriftError, formatPlace } from '../../support/errors.js';
import { code, shorten } from '../../support/wording.js';

const NOT_COMPARED = 'so what it left unknown was not compared.';

/** The error of a flaw that the change brings in, at a line that the change wrote. */
export function errorOf({ gap, path }: Column & Obstacle, counterparts: Counterparts): DriftError {
  const error = gap.flaw?.() as DriftError;
  const wasEdited = (node: SchemaNode): boolean => counterparts.counterpart(node, 'after')?.text !== node.text;
  // The gap of a file that cannot be parsed is the `$ref` to it.
  if (error.file !== gap.node.file || wasEdited(gap.node)) return error;
  const refs = path.flatMap(({ after }) => after?.refs.map(({ ref }) => ref) ?? []);
  const edited = refs.findLast(wasEdited);
  return edited ? errorThrough(edited, error) : error;
}

/** Owns up to a place that changed and could not be compared. Schemas that share the cause share the notice. */
export function noticeOf({ gap: { node, flaw } }: Obstacle): string {
  const error = flaw?.();
  if (error) return `${code(formatPlace(error))} had a flaw at the base, ${error.message}, ${NOT_COMPARED}`;
  if (REF_KEYWORDS.some((keyword) => keyword === node.key))
    return `${code(`$ref: ${shorten(node.text, 200)}`)} did not resolve at the base, ${NOT_COMPARED}`;
  return `No value fitted the base's schema at ${code(formatPlace(node))}, ${NOT_COMPARED}`;
}
