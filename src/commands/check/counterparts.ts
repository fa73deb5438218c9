import type { Change } from '../../diff/change.js';
import { folderOf, joinPath, relativePath } from '../../documents/revisions/paths.js';
import { changedOptions, type MappingOptions } from '../../mapping/options.js';
import type { Config } from '../../project/config/config.js';
import type { Schema } from '../../project/inventory/schema.js';
import type { Pair } from '../../project/pairing/pairer.js';
import type { Side } from '../../project/sides/side.js';
import type { Counterparts } from '../../rules/cause.js';
import { ruleOf } from '../../rules/entries/index.js';
import type { Cause } from '../../rules/finding.js';
import { attempt, DriftError } from '../../support/errors.js';
import { code } from '../../support/wording.js';

/** Lets the search for a cause look across from one side of a pair to the other. */
export function lookAcross({ before, after }: Pick<Pair, 'before' | 'after'>, base: Side, head: Side): Counterparts {
  return {
    headRevision: head.revision.id,
    changesFormat: before !== undefined && after !== undefined && before.types !== after.types,
    counterpart(node, side) {
      const [own, other] = side === 'after' ? [after, before] : [before, after];
      if (!own || !other) return undefined;
      const root = own.root();
      const isOwn = !(own.isWhole && other.isWhole) && node.isWithin(root);
      const across = attempt(() =>
        isOwn ? other.root() : other.side.store.tryOpen(counterpartFile(node.file, own, other))?.root,
      );
      return across instanceof DriftError ? undefined : across?.at(node.path.slice(isOwn ? root.path.length : 0));
    },
    optionChange: (change) => optionCause(change, base.config, head.config),
  };
}

/** Where the two schemas lie in parallel folders, as `v1/` and `v2/`, so do the files that they refer to. */
function counterpartFile(file: string, own: Schema, other: Schema): string {
  if (file === own.file) return other.file;
  if (own.file === other.file) return file;
  const parallel = joinPath(folderOf(other.file), relativePath(folderOf(own.file), file));
  return parallel !== undefined && other.side.mapper.resolver.referencedFiles.has(parallel) ? parallel : file;
}

/** The options that can cause a change, the likeliest first. */
function suspectedOptions({ kind, before, after }: Change): (keyof MappingOptions)[] {
  const group = ruleOf(kind).kind;
  if (group === 'nullability') return ['nullable'];
  if (['addition', 'removal', 'rename', 'order'].includes(group) || kind === 'duplicate-column') return ['names'];
  const origin = [before, after].flatMap((type) => type?.origin.map(({ key }) => key) ?? []);
  if (origin.includes('format')) return ['formats', 'types'];
  if (origin.some((key) => /items$/i.test(key))) return ['tuples'];
  return [origin.some((key) => key.endsWith('Of')) ? 'unions' : 'integers', 'types'];
}

function optionCause(change: Change, base: Config, head: Config): Cause | undefined {
  const changed = changedOptions(base.options, head.options);
  const key = suspectedOptions(change).find((option) => changed.includes(option)) ?? changed[0];
  if (key === undefined) return undefined;
  const [config, side] = head.lines[key] === undefined ? ([base, 'base'] as const) : ([head, 'head'] as const);
  return {
    file: config.file ?? '',
    line: config.lines[key] ?? 1,
    pointer: `/${key}`,
    side,
    text: `the option ${code(key)} changed`,
  };
}
