import { IMPLIED_EXTENSIONS, withoutExtension } from '../../documents/file-names.js';
import { lastName } from '../../documents/mentions.js';
import type { SchemaNode } from '../../documents/node.js';
import { possibleRefsIn, refsIn } from '../../documents/subschemas.js';
import { append, getOrCreate, groupBy, lazy, NONE, present, unique } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { addressesOf, aliasesOf, referrersByName } from '../affected/dependents.js';
import { describesValue, targetsUsedBy } from '../containers/definitions.js';
import type { Schema } from '../inventory/schema.js';
import type { Pairs } from '../pairing/find-pairs.js';
import type { Pair } from '../pairing/pairer.js';
import { areVersions } from '../pairing/version-names.js';
import type { Tables } from './tables.js';

/** Knows the files whose root other schemas referred to at the base. Each of those schemas is among the pairs, as it is affected too. */
export class Fragments {
  private readonly suspects = lazy(() =>
    referrersByName(
      this.found.paths.filter((path) => this.found.base.side.isLoadable(path)),
      this.found.base.side,
    ),
  );
  private readonly aliases = lazy(() => aliasesOf(this.found.paths, [this.found.base.side]));
  private readonly byOldFile = lazy(() =>
    groupBy(
      this.found.pairs.filter(({ before }) => before?.side === this.found.base.side),
      ({ before }) => before?.file,
    ),
  );
  /** The files whose root the schemas that were there already now take columns from. */
  private readonly usedAtHead = lazy(() => {
    const { store, mapper } = this.found.head.side;
    const users = this.found.pairs.filter(
      ({ before, after }) => before && after && store.mentions(after.file, 'refs').length > 0,
    );
    const reached = new Set(present(users.map(({ after }) => orUndefined(() => after?.root()))));
    const files = new Set<string>();
    for (const schema of reached)
      for (const target of targetsUsedBy(schema, mapper.resolver)) {
        reached.add(target);
        if (target.pointer === '') files.add(target.file);
      }
    return files;
  });
  private readonly referrers = new Map<string | undefined, string[]>();
  private readonly rootReferrers = new Map<string, string[]>();
  private readonly known = new Map<Pair, boolean>();
  private readonly resolved = new Set<string>();

  constructor(
    private readonly found: Pairs,
    private readonly tables: Tables,
  ) {}

  /** For a shared file that `tables` does not name: the schemas that take columns from it and are no fragments. */
  usersOf(pair: Pair): Pair[] {
    if (pair.before?.pointer !== '' || this.tables.isNamed(pair)) return [];
    const isFragment = (user: Pair): boolean =>
      getOrCreate(
        this.known,
        user,
        () => user.before?.pointer === '' && !this.tables.isNamed(user) && this.takers(user).length > 0,
      );
    return this.takers(pair).filter((user) => !isFragment(user));
  }

  /** A file that only lists events, or that extends its own earlier version, makes no fragment of them. */
  private takers({ before }: Pair): Pair[] {
    const { file } = before as Schema;
    return this.above(before as Schema).filter(
      (user) =>
        user.after && !areVersions(file, user.file) && (this.tables.isNamed(user) || !isIndex(user.before as Schema)),
    );
  }

  isNewFragment(added: Pair): boolean {
    return added.after?.pointer === '' && !this.tables.isNamed(added) && this.usedAtHead().has(added.after.file);
  }

  /** Files that referred only to one another, and go together, were whole schemas. */
  wasFragment(removed: Pair): boolean {
    const { pointer, isShared } = removed.before as Schema;
    if (this.tables.isNamed(removed)) return false;
    return pointer
      ? isShared === true
      : this.above(removed.before as Schema).some(
          ({ before, after }) => after || this.referrersOf(before?.file ?? '').length === 0,
        );
  }

  /** The schemas that reach a file's root. An event that only lends out one of its definitions still has rows of its own. */
  private above({ file: start, root }: Schema): Pair[] {
    // A copy in another format is a fragment along with the one that is referred to.
    const starts = unique([start, ...IMPLIED_EXTENSIONS.map((ending) => withoutExtension(start) + ending)]).filter(
      (file) => this.found.base.side.has(file),
    );
    const hasOnlyDefinitions = orUndefined(() => !describesValue(root())) === true;
    const files = new Set(
      starts.flatMap((file) => {
        const all = this.referrersOf(file);
        return hasOnlyDefinitions ? all : (this.rootReferrers.get(file) ?? NONE);
      }),
    );
    for (const file of files) for (const referrer of this.referrersOf(file)) files.add(referrer);
    return [...files].filter((file) => !starts.includes(file)).flatMap((file) => this.byOldFile().get(file) ?? []);
  }

  /** Only the files whose text names this one are resolved, and each once. */
  private referrersOf(file: string): readonly string[] {
    const base = this.found.base.side;
    for (const name of this.suspects().size > 0 ? addressesOf(file, [base], this.aliases()).map(lastName) : NONE) {
      for (const suspect of this.suspects().get(name)?.splice(0) ?? NONE) {
        if (this.resolved.has(suspect)) continue;
        this.resolved.add(suspect);
        const { resolver } = base.mapper;
        for (const ref of orUndefined(() => refsOfSchemas(base.store.open(suspect).root)) ?? NONE) {
          const target = orUndefined(() => resolver.resourceOf(ref))?.file;
          if (target === undefined || target === suspect) continue;
          append(this.referrers, target, suspect);
          if (orUndefined(() => resolver.resolve(ref))?.pointer === '') append(this.rootReferrers, target, suspect);
        }
      }
    }
    return this.referrers.get(file) ?? NONE;
  }
}

/** Also those of a schema that a registry export holds as a string, but none that is only data in a `default`. */
function refsOfSchemas(root: SchemaNode): SchemaNode[] {
  return [...refsIn(root), ...possibleRefsIn(root).filter(({ document }) => document !== root.document)];
}

function isIndex({ root, pointer }: Schema): boolean {
  const has = (keyword: string): boolean => orUndefined(root)?.get(keyword) !== undefined;
  return pointer === '' && ['$ref', 'anyOf', 'oneOf'].some(has) && !['properties', 'allOf'].some(has);
}
