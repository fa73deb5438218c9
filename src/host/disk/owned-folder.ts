import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeLoosely } from '../../documents/decode.js';
import { EXPORT_RECORD } from '../../documents/file-names.js';
import { folderOf, foldersUpFrom, joinPath } from '../../documents/revisions/paths.js';
import { digest } from '../../support/digest.js';
import { DriftError } from '../../support/errors.js';
import { readWhole, statOf, systemReason } from './read.js';
import { writeAtomically } from './write-atomically.js';

const HEADING = '# spark-schema-drift export, version 1. It wrote these files, and removes no others.';

export interface FolderChanges {
  readonly written: readonly string[];
  readonly removed: readonly string[];
  readonly isRecordStale: boolean;
}

/** A folder in which some files are ours. A record in it says which, with a digest of each. */
export class OwnedFolder {
  private readonly owned: ReadonlyMap<string, string>;

  constructor(
    private readonly location: string,
    /** Names it in errors. */
    private readonly name: string,
  ) {
    const lines = (this.read(EXPORT_RECORD) ?? '').split('\n').map((line, index) => ({ line, number: index + 1 }));
    const entries = lines
      .filter(({ line }) => line !== '' && !line.startsWith('#'))
      .map(({ line, number }) => {
        const [, sum = '', escaped = ''] = /^([\da-f]{64}) {2}(.+)$/.exec(line) ?? [];
        const path = escaped.replace(/%(0A|0D|25)/g, decodeURIComponent);
        if (path === '' || joinPath('', path) !== path || path.includes('\\'))
          throw new DriftError('this line names no file in the folder. Remove it, and export again', {
            file: join(name, EXPORT_RECORD),
            line: number,
          });
        return [path, sum] as const;
      });
    this.owned = new Map(entries);
  }

  /** What it takes for the folder to hold `files`. A stale file that someone has edited is theirs, and stays. */
  changesFor(files: ReadonlyMap<string, string>): FolderChanges {
    const written = [...files].flatMap(([path, text]) => (this.read(path) === text ? [] : path)).sort();
    const isAsWritten = (path: string, sum: string): boolean => digest(this.read(path) ?? '') === sum;
    const removed = [...this.owned].flatMap(([path, sum]) => (!files.has(path) && isAsWritten(path, sum) ? path : []));
    return { written, removed, isRecordStale: this.read(EXPORT_RECORD) !== recordOf(digestsOf(files)) };
  }

  apply(files: ReadonlyMap<string, string>, { written, removed }: FolderChanges): void {
    // Where the disk ignores case, a file whose name changes only by case is still ours.
    const owned = new Set([...this.owned.keys()].map((path) => path.toLowerCase()));
    const foreign = written.find((path) => !owned.has(path.toLowerCase()) && this.read(path) !== undefined);
    if (foreign !== undefined)
      throw new DriftError('`export` did not write this file, and will not overwrite it', {
        file: join(this.name, foreign),
      });
    try {
      // The record claims the new files first, so that an export that is killed can be run again.
      if (written.some((path) => !this.owned.has(path)))
        this.write(EXPORT_RECORD, recordOf(new Map([...digestsOf(files), ...this.owned])));
      for (const path of removed) this.remove(path);
      for (const [path, text] of files) if (this.read(path) !== text) this.write(path, text);
      this.write(EXPORT_RECORD, recordOf(digestsOf(files)));
    } catch (error) {
      throw error instanceof DriftError
        ? error
        : new DriftError(`cannot be written: ${systemReason(error)}`, { file: this.name });
    }
  }

  /** Git may check a file out with other line ends. */
  private read(path: string): string | undefined {
    const link = [path, ...foldersUpFrom(folderOf(path))].find(
      (each) => each !== '' && statOf(join(this.location, each))?.isSymbolicLink(),
    );
    if (link !== undefined)
      throw new DriftError('`export` follows no symlink in its folder', { file: join(this.name, link) });
    if (!statOf(join(this.location, path))) return undefined;
    return decodeLoosely(readWhole(join(this.location, path), join(this.name, path))).replaceAll('\r\n', '\n');
  }

  private write(path: string, text: string): void {
    mkdirSync(dirname(join(this.location, path)), { recursive: true });
    writeAtomically(join(this.location, path), text);
  }

  private remove(path: string): void {
    rmSync(join(this.location, path));
    for (
      let folder = folderOf(path);
      folder !== '' && readdirSync(join(this.location, folder)).length === 0;
      folder = folderOf(folder)
    )
      rmdirSync(join(this.location, folder));
  }
}

function digestsOf(files: ReadonlyMap<string, string>): Map<string, string> {
  return new Map([...files].map(([path, text]) => [path, digest(text)]));
}

function recordOf(digests: ReadonlyMap<string, string>): string {
  const lines = [...digests.keys()]
    .sort()
    .map((path) => `${digests.get(path)}  ${path.replace(/[\n\r%]/g, encodeURIComponent)}`);
  return `${[HEADING, ...lines].join('\n')}\n`;
}
