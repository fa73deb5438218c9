import { type Change, lastStep } from '../diff/change.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { isKeyword, namesSchemas } from '../documents/subschemas.js';
import { APPLICATORS } from '../mapping/facts/fact-finder.js';
import { BEARS_ON_TYPE } from '../mapping/facts/own-facts.js';
import { present } from '../support/collections.js';
import { nearest } from '../support/suggest.js';
import { code } from '../support/wording.js';
import type { Counterparts } from './cause.js';
import type { Edit } from './edits.js';

const DECIDING = [...BEARS_ON_TYPE, ...APPLICATORS, 'nullable'].filter((keyword) => keyword.length > 3);

/** Validators ignore a key that they do not know, so a misspelt keyword acts as if the real one were removed. */
export function misspellingBehind(
  change: Change,
  suspects: readonly Edit[],
  counterparts: Counterparts,
): Edit | undefined {
  const { before, after } = lastStep(change);
  const isUntyped = before && after && change.after?.kind === 'fallback' && change.before?.kind !== 'fallback';
  const places = [
    ...suspects.flatMap((edit) => (edit.before && !edit.after ? [lastSurvivor(edit.before, counterparts)] : [])),
    ...(isUntyped ? [{ schema: after.refs.at(-1)?.target ?? after.node, lost: undefined }] : []),
  ];
  for (const { schema, lost } of present(places)) {
    if (!isObject(schema.value) || namesSchemas(schema)) continue;
    for (const member of schema.members()) {
      if (isKeyword(member.key) || counterparts.counterpart(member, 'after')) continue;
      const meant = nearest(member.key.replace(/^\$(?!ref)/i, ''), DECIDING);
      if (meant === undefined || schema.get(meant) || !(isUntyped || meant === lost)) continue;
      return { after: member, meant, text: `${code(member.key)} is no keyword (did you mean ${code(meant)}?)` };
    }
  }
  return undefined;
}

/** The nearest object around a removed node that the head still has, and the key that it lost. */
function lastSurvivor(
  removed: SchemaNode,
  counterparts: Counterparts,
): { schema: SchemaNode; lost: string } | undefined {
  if (counterparts.counterpart(removed, 'before')) return undefined;
  for (let node = removed; node.parent; node = node.parent) {
    const schema = counterparts.counterpart(node.parent, 'before');
    if (schema) return { schema, lost: node.key };
  }
  return undefined;
}
