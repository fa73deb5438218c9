import { absolute } from '../../documents/identifiers.js';
import { nameOf } from '../../documents/revisions/paths.js';
import type { Side } from '../sides/side.js';

const TO_A_FOLDER = ['.', '..', '/'];

/** The ways to write a `$ref` to this path, as far as their last names differ. `aliases` has each file's symlinks. */
export function addressesOf(
  path: string,
  sides: readonly Side[],
  aliases?: ReadonlyMap<string, readonly string[]>,
): string[] {
  return sides.flatMap((side) => {
    const file = side.isLink(path) ? side.linkTarget(path) : side.has(path) ? path : undefined;
    const paths = [path, ...((file !== undefined && aliases?.get(file)) || [])];
    const ids = file !== undefined && side.store.isReadable(file) ? side.store.mentions(file, 'ids') : [];
    return [
      ...paths.flatMap((each) => [encoded(each), ...underPrefixes(each, side)]),
      ...ids,
      ...(ids.some((id) => absolute(id).endsWith('/')) ? TO_A_FOLDER : []),
    ];
  });
}

/** A prefix from `refs` may end in the middle of a name, or stand for one file. */
function underPrefixes(path: string, { config }: Side): string[] {
  return Object.keys(config.options.refs).flatMap((prefix) => [prefix, prefix + encoded(nameOf(path))]);
}

function encoded(path: string): string {
  return path.replaceAll('%', '%25');
}
