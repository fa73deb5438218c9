import { type Dirent, readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { decodeLoosely } from '../../documents/decode.js';
import { folderOf, foldersUpFrom, joinPath } from '../../documents/revisions/paths.js';
import type { FileEntry, Revision } from '../../documents/revisions/revision.js';
import { getOrCreate, lazy, NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { readFromDisk, readWhole, statOf } from './read.js';

// Outside a repository, the search for an `$id` could otherwise cover a whole disk.
const MAX_LISTED_ENTRIES = 30_000;

/** The files under `root` as they are on disk, read when asked for. With `near`, a listing starts there, widens, and may stop early. */
export function folderRevision(id: string, root: string, near?: string): Revision {
  const whole = lazy(() => listAll(root));
  const entries = new Map<string, FileEntry | undefined>();
  const realFolders = new Map<string, boolean>([['', true]]);
  // The system would follow a linked folder on the way, perhaps out of the repository. Only the core follows links.
  const isRealFolder = (folder: string): boolean =>
    getOrCreate(
      realFolders,
      folder,
      () => isRealFolder(folderOf(folder)) && statOf(join(root, folder))?.isDirectory() === true,
    );
  const entry = (path: string): FileEntry | undefined =>
    getOrCreate(entries, path, () => {
      const stats =
        isRealFolder(folderOf(path)) && !(sep === '\\' && path.includes(sep)) ? statOf(join(root, path)) : undefined;
      return stats?.isFile() || stats?.isSymbolicLink()
        ? { contentId: path, isSymlink: stats.isSymbolicLink() || isLinkAsText(join(root, path), stats.size) }
        : undefined;
    });
  return {
    id,
    entry,
    paths: lazy(() => (near === undefined ? whole().files : listOutwards(root, near))),
    // Git makes an empty folder only for a submodule that is not checked out.
    submodules: () => (entry('.gitmodules') ? whole().emptyFolders : NONE),
    load: () => Promise.resolve(),
    read: (path) => readFromDisk(join(root, path), path),
  };
}

function listAll(root: string): { files: string[]; emptyFolders: string[] } {
  const [files, emptyFolders, folders]: [string[], string[], string[]] = [[], [], ['']];
  for (const folder of folders) {
    const children = childrenOf(join(root, folder)).filter(({ name }) => name !== '.git' && name !== 'node_modules');
    if (children.length === 0) emptyFolders.push(folder);
    for (const child of children)
      if (child.isDirectory() || child.isFile() || child.isSymbolicLink())
        (child.isDirectory() ? folders : files).push(joinPath(folder, child.name) as string);
  }
  return { files, emptyFolders };
}

function listOutwards(root: string, near: string): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  for (const start of foldersUpFrom(near)) {
    const folders = [start];
    for (const folder of folders) {
      if (seen.has(folder) || files.length + seen.size > MAX_LISTED_ENTRIES) continue;
      seen.add(folder);
      for (const child of childrenOf(join(root, folder))) {
        const path = joinPath(folder, child.name) as string;
        if (child.isFile()) files.push(path);
        else if (child.isDirectory() && child.name !== 'node_modules' && !child.name.startsWith('.'))
          folders.push(path);
      }
    }
    // The top of a disk is no project.
    if (join(root, folderOf(start)) === join(root, folderOf(start), '..')) break;
  }
  return files;
}

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const MAX_LINK_LENGTH = 300;

/** With `core.symlinks=false`, git checks a link out as a file that holds just the path of its target. */
function isLinkAsText(location: string, size: number): boolean {
  const text =
    size > 0 && size < MAX_LINK_LENGTH ? orUndefined(() => decodeLoosely(readWhole(location, location))) : undefined;
  return (
    text !== undefined &&
    /^[^\s{"'*:]([^\n{":]*\S)?$/.test(text) &&
    join(dirname(location), text) !== location &&
    statOf(join(dirname(location), text)) !== undefined
  );
}
