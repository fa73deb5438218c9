import { groupBy } from '../collections.js';
import { isContainer } from '../documents/json.js';
import { type Violation, violationsOf } from '../documents/validate.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Change, Difference } from './change.js';
import { type Comparison, Links } from './links.js';
import { type TypeChanges, walk } from './walk.js';

/** The changes between two versions of a schema. Without an old one, the hazards that the new one has. */
export function compareSchemas(
  comparison: Comparison,
  before: MappedSchema | undefined,
  after: MappedSchema,
): TypeChanges {
  const { changes, commentsDiffer } = walk(new Links(comparison), before?.root, after.root);
  for (const violation of newViolations(before, after)) {
    changes.push(atRoot({ kind: 'schema-invalid', violation }, before, after));
  }
  return { changes, commentsDiffer };
}

/** A change of the schema as a whole. */
export function atRoot(
  difference: Difference,
  before: MappedSchema | undefined,
  after: MappedSchema | undefined,
): Change {
  const path = [{ kind: 'root', name: '', before: before?.root, after: after?.root }] as const;
  return { path, before: before?.root.type, after: after?.root.type, more: false, ...difference };
}

function newViolations(before: MappedSchema | undefined, after: MappedSchema): Violation[] {
  const violations = violationsOf(after.document);
  if (violations.length === 0 || !before) return violations;
  // Not by pointer, so that moving a flawed definition does not make its flaw new.
  const identity = ({ node }: Violation): string =>
    `${Array.isArray(node.parent?.value) ? node.parent.key : node.key} ${isContainer(node.value) ? '' : node.text}`;
  const old = groupBy(violationsOf(before.document), identity);
  return [...groupBy(violations, identity)].flatMap(([key, alike]) => {
    const known = old.get(key) ?? [];
    const pointers = new Set(known.map(({ node }) => node.pointer));
    return alike.filter(({ node }) => !pointers.has(node.pointer)).slice(0, Math.max(alike.length - known.length, 0));
  });
}
