import { type Change, lastStep } from '../diff/change.js';
import { isObject } from '../documents/json.js';
import type { SchemaNode } from '../documents/node.js';
import { isKeyword, namesSchemas } from '../documents/subschemas.js';
import { APPLICATORS } from '../mapping/facts/fact-finder.js';
import { BEARS_ON_TYPE, PIN_KEYWORD } from '../mapping/facts/own-facts.js';
import type { Slot } from '../mapping/graph.js';
import { present } from '../support/collections.js';
import { nearest } from '../support/suggest.js';
import { code } from '../support/wording.js';
import { arrangementEdits, describeEdit, type Edit, fullSignature, keywordEdits } from './edits.js';
import { edit } from './entries/rule.js';
import type { Advice, Cause } from './finding.js';

/** What tells an edit from a line that was merely reached by a new way. */
export interface Counterparts {
  readonly headRevision: string;
  /** Whether the two schemas are in formats that bring different types. */
  readonly changesFormat: boolean;
  /** What stands at the same place on the other side. */
  counterpart(node: SchemaNode, side: 'before' | 'after'): SchemaNode | undefined;
  /** The line of the config file that changed a mapping option, if one did. */
  optionChange(change: Change): Cause | undefined;
}

/**
 * The first of `suspects` that was really edited. When none was, the column's lines are as they were,
 * and the cause is a `$ref` above it that now leads elsewhere, a mapping option, the format of the file, or a branch
 * more or less.
 */
export function findCause(
  change: Change,
  suspects: readonly Edit[],
  counterparts: Counterparts,
): { cause: Cause; remedy?: Advice | undefined } {
  const wasEdited = (node: SchemaNode | undefined, side: 'before' | 'after'): boolean => {
    if (!node) return false;
    const other = counterparts.counterpart(node, side);
    return !other || fullSignature(other) !== fullSignature(node) || change.kind === 'fields-reordered';
  };
  const isReal = ({ before, after }: Edit): boolean => wasEdited(after, 'after') || wasEdited(before, 'before');
  const real =
    misspellingBehind(change, suspects, counterparts) ?? suspects.find((edit) => edit.isCertain || isReal(edit));
  // Where only the old line changed, the new one was merely reached another way.
  const edited = real?.before && !wasEdited(real.after, 'after') ? { ...real, after: undefined } : real;
  const found =
    (edited && againstCounterpart(edited, counterparts)) ??
    nearestEdit(change, (before, after) => keywordEdits(refsOf(before), refsOf(after)).find(isReal));
  const option = found ? undefined : counterparts.optionChange(change);
  if (option) return { cause: option };
  const step = lastStep(change);
  const chosen = found ??
    (counterparts.changesFormat ? formatChange(suspects) : undefined) ??
    nearestEdit(change, (before, after) => arrangementEdits(before.node, after.node)[0]) ??
    suspects[0] ?? { text: 'changed here' };
  const node = chosen.after ?? chosen.before ?? ((step.after ?? step.before) as Slot).node;
  const side = node.document.revision === counterparts.headRevision ? 'head' : 'base';
  return {
    cause: { file: node.file, line: node.line, pointer: node.pointer, side, text: describeEdit(chosen) },
    remedy: remedyFor(chosen),
  };
}

function formatChange([suspect]: readonly Edit[]): Edit | undefined {
  const keyword = suspect?.after ?? suspect?.before;
  return keyword && { ...suspect, text: `the schema is now in a format that reads ${code(keyword.key)} differently` };
}

/** A keyword that stopped or began to matter may still be there with another value. */
function againstCounterpart(edit: Edit, counterparts: Counterparts): Edit {
  if (edit.text !== undefined || (edit.before && edit.after)) return edit;
  return {
    before: edit.before ?? counterparts.counterpart(edit.after as SchemaNode, 'after'),
    after: edit.after ?? counterparts.counterpart(edit.before as SchemaNode, 'before'),
  };
}

/** The first edit that `find` sees, going up from the column to the root. */
function nearestEdit({ path }: Change, find: (before: Slot, after: Slot) => Edit | undefined): Edit | undefined {
  for (const { before, after } of path.toReversed()) {
    const edit = before && after && find(before, after);
    if (edit) return edit;
  }
  return undefined;
}

function refsOf({ refs }: Slot): SchemaNode[] {
  return refs.map(({ ref }) => ref);
}

/** The step for a cause that the rule's own advice would not fit. */
function remedyFor({ before, after, meant }: Edit): Advice | undefined {
  if (meant !== undefined) return edit(`Spell it ${code(meant)}.`);
  const { key } = after ?? before ?? {};
  if (key === PIN_KEYWORD && !before) return edit(`Take the new ${code(key)} out again.`);
  const isRedirected = key === '$ref' && before !== undefined && after !== undefined;
  if (!before || (key !== PIN_KEYWORD && !isRedirected) || before.text === after?.text) return undefined;
  return edit(`Set ${code(key as string)} back to ${before.text.length > 80 ? 'what it was' : code(before.text)}.`);
}

const DECIDING = [...BEARS_ON_TYPE, ...APPLICATORS, 'nullable'].filter((keyword) => keyword.length > 3);

/** Validators ignore a key that they do not know, so a misspelt keyword acts as if the real one were removed. */
function misspellingBehind(change: Change, suspects: readonly Edit[], counterparts: Counterparts): Edit | undefined {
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
