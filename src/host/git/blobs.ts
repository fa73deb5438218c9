import { type Content, OVERSIZE_SAMPLE_BYTES } from '../../documents/revisions/revision.js';
import { describeError, UnreadableError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { type Git, GitError } from './process.js';
import type { Remote } from './remote.js';

const NEWLINE = 10;

/** The blobs of a repository, read in bulk: one git process for any number of them. */
export class Blobs {
  private readonly contents = new Map<string, Content | undefined>();
  private readonly wanted: string[] = [];
  private readonly commits = new Set<string>();
  private readonly listeners = new Set<() => void>();
  private reading = Promise.resolve();
  private failure = 'the object is missing from the repository';

  constructor(
    private readonly git: Git,
    private readonly remote: Remote,
  ) {}

  /**
   * Requests that come together share one process. `commit` is where a partial clone looks for what it lacks.
   * `onRead` gets the position in `ids` of each blob that has arrived, while git goes on with the next.
   */
  async load(ids: readonly string[], commit: string, onRead?: (index: number) => void): Promise<void> {
    const isBatchOpen = this.wanted.length > 0;
    for (const id of ids) {
      if (this.contents.has(id)) continue;
      this.contents.set(id, undefined);
      this.wanted.push(id);
    }
    this.commits.add(commit);
    if (!isBatchOpen && this.wanted.length > 0) this.reading = this.reading.then(() => this.readWanted());
    let next = 0;
    const catchUp = (): void => {
      while (onRead && this.contents.get(ids[next] ?? '')) onRead(next++);
    };
    this.listeners.add(catchUp);
    await this.reading.finally(() => this.listeners.delete(catchUp));
  }

  read(id: string, file: string): Content {
    const content = this.contents.get(id);
    if (content) return content;
    if (!this.contents.has(id)) throw new Error(`${file} was read before it was loaded`);
    throw new UnreadableError(`git cannot read this file: ${this.failure}`, { file });
  }

  private async readWanted(): Promise<void> {
    const [ids, commits] = [this.wanted.splice(0), [...this.commits]];
    this.commits.clear();
    if (await this.remote.holdsObjects()) await this.fetchMissing(ids, commits);
    const parser = new BatchParser((id, content) => this.contents.set(id, content));
    try {
      await this.git.stream(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`, (chunk) => {
        parser.take(chunk);
        for (const listener of this.listeners) listener();
      });
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.failure = describeError(error);
    }
  }

  /** Left alone, git would fetch them one by one, and without our token. */
  private async fetchMissing(ids: readonly string[], commits: readonly string[]): Promise<void> {
    const objects = await this.git.lines(['rev-list', '--objects', '--missing=print', '--no-walk', ...commits]);
    const absent = new Set(objects.filter((line) => line.startsWith('?')).map((line) => line.slice(1)));
    const missing = ids.filter((id) => absent.has(id));
    try {
      if (missing.length > 0) await this.remote.fetchBlobs(missing);
    } catch (error) {
      throw new UnreadableError(`this partial clone lacks files that the check must read, and ${describeError(error)}`);
    }
  }
}

/** Splits the output of `git cat-file --batch` as it arrives, keeping only the start of an oversized blob. */
class BatchParser {
  private header = '';
  private blob: { id: string; size: number; seen: number; parts: Buffer[] } | undefined;

  constructor(private readonly onBlob: (id: string, content: Content) => void) {}

  take(chunk: Buffer): void {
    for (let offset = 0; offset < chunk.length; ) {
      offset = this.blob ? this.takeBody(chunk, offset) : this.takeHeader(chunk, offset);
    }
  }

  private takeHeader(chunk: Buffer, offset: number): number {
    const end = chunk.indexOf(NEWLINE, offset);
    this.header += chunk.toString('latin1', offset, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.length;
    const [id = '', , size] = this.header.split(' ');
    this.header = '';
    if (size !== undefined) this.blob = { id, size: Number(size), seen: 0, parts: [] };
    return end + 1;
  }

  private takeBody(chunk: Buffer, offset: number): number {
    const blob = this.blob as NonNullable<BatchParser['blob']>;
    const { id, size, seen, parts } = blob;
    // A line break follows each body.
    const length = Math.min(size + 1 - seen, chunk.length - offset);
    const kept = Math.min(length, (size > LIMITS.fileBytes ? OVERSIZE_SAMPLE_BYTES : size) - seen);
    if (kept > 0) parts.push(chunk.subarray(offset, offset + kept));
    blob.seen += length;
    if (blob.seen > size) {
      this.onBlob(id, { bytes: parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts), size });
      this.blob = undefined;
    }
    return offset + length;
  }
}
