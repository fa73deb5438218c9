import { CONFIG_NAMES, isConfigFile } from '../../documents/file-names.js';
import { folderOf, foldersUpFrom, isInside, joinPath, relativePath } from '../../documents/revisions/paths.js';
import type { Content, Revision } from '../../documents/revisions/revision.js';
import { linksIn, realPath } from '../../documents/revisions/symlinks.js';
import { present, unique } from '../../support/collections.js';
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

/** Where `folder` was at the base: elsewhere, if its project has moved along with its config file. */
export function formerFolder(folder: string, base: Revision, head: Revision): string {
  const project = folderOf(findConfig(head, folder) ?? '');
  if (project === '' || folderOf(findConfig(base, project) ?? '') === project) return folder;
  const oldPaths = [...base.paths()];
  if (oldPaths.some((path) => isInside(path, project))) return folder;
  const movedFrom = (old: string, path: string): boolean =>
    isInside(path, old) && !isConfigFile(path) && head.entry(`${project}/${relativePath(old, path)}`) !== undefined;
  const origin = oldPaths
    .filter((path) => isConfigFile(path) && !head.entry(path))
    .map(folderOf)
    .find((old) => old !== '' && oldPaths.some((path) => movedFrom(old, path)));
  return origin === undefined ? folder : origin + folder.slice(project.length);
}

/** The config files below `folder` that are the nearest to any of `paths`. A run from `folder` does not apply them. */
export function configsBelow(folder: string, paths: readonly string[], revision: Revision): string[] {
  const nearest = unique(paths.map(folderOf)).map((each) => findConfig(revision, each));
  return unique(present(nearest)).filter((file) => folderOf(file) !== folder && isInside(file, folder));
}
