import { digest } from '../../support/digest.js';
import { DriftError } from '../../support/errors.js';
import type { Content, FileEntry, Revision } from './revision.js';

type FileTexts = Readonly<Record<string, string | Uint8Array>>;

/** A revision that holds the given files, by path. */
export function memoryRevision(id: string, files: FileTexts): Revision {
  const stored = new Map<string, FileEntry & Content>();
  for (const [path, content] of Object.entries(files)) {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    stored.set(path, { bytes, size: bytes.length, contentId: digest(bytes), isSymlink: false });
  }
  return {
    id,
    paths: () => stored.keys(),
    entry: (path) => stored.get(path),
    load: () => Promise.resolve(),
    read(path: string): Content {
      const content = stored.get(path);
      if (!content) throw new DriftError('no such file', { file: path });
      return content;
    },
  };
}
