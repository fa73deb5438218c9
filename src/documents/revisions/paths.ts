export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Undefined when the result would lie above the root. */
export function joinPath(folder: string, relative: string): string | undefined {
  const segments = folder === '' ? [] : folder.split('/');
  for (const segment of relative.split('/')) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined;
    } else if (segment !== '' && segment !== '.') {
      segments.push(segment);
    }
  }
  return segments.join('/');
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}

/** The folder itself, then each one above it, ending with the root. */
export function foldersUpFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...foldersUpFrom(folderOf(folder))];
}

export function sharedPrefixLength(first: readonly string[], second: readonly string[]): number {
  const index = first.findIndex((segment, position) => segment !== second[position]);
  return index === -1 ? first.length : index;
}

export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder === '' ? [] : folder.split('/'), path.split('/')];
  const shared = sharedPrefixLength(from, to);
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

export function byFile(first: { file: string }, second: { file: string }): number {
  return first.file < second.file ? -1 : first.file > second.file ? 1 : 0;
}
