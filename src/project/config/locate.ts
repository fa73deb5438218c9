import { CONFIG_NAMES } from '../../documents/file-names.js';
import { folderOf, foldersUpFrom, joinPath } from '../../documents/revisions/paths.js';
import type { Content, Revision } from '../../documents/revisions/revision.js';
import { linksIn, realPath } from '../../documents/revisions/symlinks.js';
import { type Config, DEFAULT_CONFIG, parseConfig } from './config.js';

/** A file of the repository, read from each revision; or one from elsewhere, which serves both sides. */
export type ConfigSource = { readonly file: string; readonly content?: Content };

/** The config file in `folder` or the nearest one above it. */
export function findConfig(revision: Revision, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .flatMap((above) => CONFIG_NAMES.map((name) => joinPath(above, name) as string))
    .find((file) => revision.entry(file));
}

export async function loadConfig(
  revision: Revision,
  folder: string,
  source: ConfigSource | undefined,
): Promise<Config> {
  if (source?.content) return parseConfig(source.content, source.file, folder);
  const file = source?.file ?? findConfig(revision, folder);
  if (file === undefined || !revision.entry(file)) return DEFAULT_CONFIG;
  if (revision.entry(file)?.isSymlink) await revision.load(linksIn(revision));
  const real = realPath(revision, file) ?? file;
  await revision.load([real]);
  return parseConfig(revision.read(real), file, folderOf(file));
}
