import { isConfigFile } from '../../documents/file-names.js';
import { folderOf, isInside, relativePath } from '../../documents/revisions/paths.js';
import type { Revision } from '../../documents/revisions/revision.js';
import { present, unique } from '../../support/collections.js';
import { findConfig } from './locate.js';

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
