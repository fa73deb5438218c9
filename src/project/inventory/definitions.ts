import type { SchemaNode } from '../../documents/node.js';
import { append, getOrCreate, groupBy, NONE, present } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { targetsUsedBy } from '../containers/definitions.js';
import type { Schema } from './schema.js';
import { distinct, isCompared, wholeFile } from './schema.js';

type Edges = (node: SchemaNode) => readonly SchemaNode[];

/** Adds all that `start` leads to. It does not go on from what `reached` has already, so many calls share the work. */
function reach(start: SchemaNode, edges: Edges, reached: Set<SchemaNode>): void {
  const pending = [start];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (reached.has(node)) continue;
    reached.add(node);
    for (const next of edges(node)) pending.push(next);
  }
}

/** Those of `starts` that no earlier one, and nothing in `covered`, leads to. */
function unreached(starts: readonly SchemaNode[], edges: Edges, covered: ReadonlySet<SchemaNode>): SchemaNode[] {
  const reached = new Set(covered);
  return starts.filter((start) => {
    const isNew = !reached.has(start);
    reach(start, edges, reached);
    return isNew;
  });
}

/**
 * Decides which definitions of bundles are checked by themselves: those that no checked schema uses.
 * Definitions that only use one another cannot each leave it to the other, so all of them are.
 */
export function withDefinitionsSettled(schemas: readonly Schema[]): Schema[] {
  const side = schemas.find(({ yieldsToUsers }) => yieldsToUsers)?.side;
  if (!side) return [...schemas];
  const [targets, users] = [new Map<SchemaNode, SchemaNode[]>(), new Map<SchemaNode, SchemaNode[]>()];
  const usedBy: Edges = (node) =>
    getOrCreate(targets, node, () => {
      const used = targetsUsedBy(node, side.mapper.resolver);
      for (const target of used) append(users, target, node);
      return used;
    });
  const withDefinitions = new Set(schemas.flatMap(({ file, yieldsToUsers }) => (yieldsToUsers ? file : [])));
  const mayUseBundle = ({ file }: Schema): boolean =>
    withDefinitions.has(file) || side.containerOf(file)?.yieldsToUsers || side.store.mentions(file, 'refs').length > 0;
  const rootsOf = (yields: boolean): SchemaNode[] =>
    present(
      schemas
        .filter((each) => each.role === 'checked' && Boolean(each.yieldsToUsers) === yields && mayUseBundle(each))
        .map((each) => orUndefined(each.root)),
    );

  const covered = new Set<SchemaNode>();
  for (const root of rootsOf(false)) reach(root, usedBy, covered);
  // A later one of the first round may lead to an earlier one, but never the reverse.
  const tops = unreached(unreached(rootsOf(true), usedBy, covered).reverse(), usedBy, covered);
  const checked = new Set<SchemaNode>();
  for (const top of tops) reach(top, (node) => users.get(node) ?? NONE, checked);

  const settled = schemas.map(
    (each): Schema =>
      each.yieldsToUsers && each.role === 'checked' && !checked.has(each.root()) ? { ...each, role: 'inner' } : each,
  );
  const usedFiles = new Set(
    [...users].flatMap(([{ file }, nodes]) => (nodes.some((user) => user.file !== file) ? file : [])),
  );
  return [...groupBy(settled, ({ path }) => path).values()].flatMap((inFile) => {
    const { file, path, yieldsToUsers, isAlias } = inFile[0] as Schema;
    if (!yieldsToUsers || !usedFiles.has(file)) return inFile;
    const library = { ...wholeFile(side, file, path, isAlias), isLibrary: true };
    return inFile.some(isCompared)
      ? inFile.map((each) => ({ ...each, isLibrary: true }))
      : distinct([...inFile, library]);
  });
}
