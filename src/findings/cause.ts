import { type Change, lastStep } from '../changes/change.js';
import type { SchemaNode } from '../documents/node.js';
import type { Slot } from '../mapping/graph.js';
import { describeEdit, type Edit, fullSignature, keywordEdits } from './edits.js';
import type { Cause } from './finding.js';

/** What tells an edit from a line that was merely reached by a new way. */
export interface Sides {
  readonly headRevision: string;
  /** What stands at the same place on the other side. */
  counterpart(node: SchemaNode, side: 'before' | 'after'): SchemaNode | undefined;
  /** The line of the config file that changed a mapping option, if one did. */
  optionChange(change: Change): Cause | undefined;
}

/**
 * The first of `suspects` that was really edited. When none was, the column's lines are as they were,
 * and the cause is a `$ref` above it that now leads elsewhere, or a mapping option.
 */
export function causeOf(change: Change, suspects: readonly Edit[], sides: Sides): Cause {
  const wasEdited = (node: SchemaNode | undefined, side: 'before' | 'after'): boolean => {
    if (!node) return false;
    const other = sides.counterpart(node, side);
    return !other || fullSignature(other) !== fullSignature(node) || change.kind === 'fields-reordered';
  };
  const isReal = ({ before, after }: Edit): boolean => wasEdited(after, 'after') || wasEdited(before, 'before');
  const real = suspects.find(isReal);
  const edit = (real && againstCounterpart(real, sides)) ?? redirectedRef(change, isReal);
  const option = edit ? undefined : sides.optionChange(change);
  if (option) return option;
  const step = lastStep(change);
  const chosen = edit ?? suspects[0] ?? { text: 'changed here' };
  const node = chosen.after ?? chosen.before ?? ((step.after ?? step.before) as Slot).node;
  const side = node.document.revision === sides.headRevision ? 'head' : 'base';
  return { file: node.file, line: node.line, pointer: node.pointer, side, text: describeEdit(chosen) };
}

/** A keyword that stopped or began to matter may still be there with another value. */
function againstCounterpart(edit: Edit, sides: Sides): Edit {
  if (edit.text !== undefined || (edit.before && edit.after)) return edit;
  return {
    before: edit.before ?? sides.counterpart(edit.after as SchemaNode, 'after'),
    after: edit.after ?? sides.counterpart(edit.before as SchemaNode, 'before'),
  };
}

function redirectedRef({ path }: Change, isReal: (edit: Edit) => boolean): Edit | undefined {
  for (const { before, after } of path.toReversed()) {
    const edit = before && after && keywordEdits(before.refs, after.refs).find(isReal);
    if (edit) return edit;
  }
  return undefined;
}
