import { append, getOrCreate, lazy, NONE } from '../collections.js';
import { attempt, DriftError } from '../errors.js';
import type { Revision } from '../revisions/revision.js';
import { decodeLoosely } from './decode.js';
import type { Parsed } from './json.js';
import { lastName, type Mentions, readMentions, scanMentions } from './mentions.js';
import { SchemaDocument } from './node.js';
import { parseContent, syntaxOf } from './parse.js';

/** What is known of each content, shared by the revisions of a run so that no blob is parsed twice. */
export class ContentCache {
  readonly parsed = new Map<string, Parsed | DriftError>();
  readonly refs = new Map<string, readonly string[]>();
  readonly ids = new Map<string, readonly string[]>();
}

interface Claim {
  readonly file: string;
  readonly id: string;
}

/** The documents of one revision. */
export class DocumentStore {
  private readonly documents = new Map<string, SchemaDocument>();
  private readonly claims = lazy(() => this.findClaims());

  constructor(
    readonly revision: Revision,
    /** Whether a path is among the loaded files, the only ones that a `$ref` can reach. */
    readonly isReadable: (path: string) => boolean,
    private readonly cache: ContentCache = new ContentCache(),
  ) {}

  /** `file` must be a regular file, not a symlink. */
  open(file: string): SchemaDocument {
    return getOrCreate(this.documents, file, () => {
      const parsed = getOrCreate(this.cache.parsed, this.parseKey(file), () =>
        parseContent(this.revision.read(file), syntaxOf(file)),
      );
      if (parsed instanceof DriftError) throw new DriftError(parsed.message, { file, line: parsed.line });
      return new SchemaDocument(file, this.revision.id, parsed);
    });
  }

  /** Frees the nodes of a file, between two comparisons. It stays parsed, and can be opened again. */
  close(file: string): void {
    this.documents.delete(file);
  }

  isOpen(file: string): boolean {
    return this.documents.has(file);
  }

  tryOpen(file: string): SchemaDocument | undefined {
    if (this.revision.entry(file)?.isSymlink !== false) return undefined;
    const document = attempt(() => this.open(file));
    return document instanceof DriftError ? undefined : document;
  }

  text(file: string): string {
    const parsed = this.cache.parsed.get(this.parseKey(file));
    return (parsed instanceof DriftError ? undefined : parsed?.text) ?? decodeLoosely(this.revision.read(file).bytes);
  }

  mentions(file: string, kind: keyof Mentions): readonly string[] {
    return getOrCreate(this.cache[kind], this.contentId(file), () => {
      const scanned = scanMentions(this.text(file), kind);
      const root = scanned ? undefined : this.tryOpen(file)?.root;
      return scanned ?? (root ? readMentions(root, kind) : NONE);
    });
  }

  /** The files that may declare an `$id` with the same last name as `address`, each with that id as written. */
  claimants(address: string): readonly Claim[] {
    return this.claims().get(lastName(address)) ?? NONE;
  }

  private findClaims(): Map<string, Claim[]> {
    const claims = new Map<string, Claim[]>();
    for (const file of this.revision.paths()) {
      if (!this.isReadable(file) || this.revision.entry(file)?.isSymlink !== false) continue;
      for (const id of this.mentions(file, 'ids')) append(claims, lastName(id), { file, id });
    }
    return claims;
  }

  private parseKey(file: string): string {
    return `${syntaxOf(file)} ${this.contentId(file)}`;
  }

  private contentId(file: string): string {
    const entry = this.revision.entry(file);
    if (!entry) throw new DriftError('no such file', { file });
    return entry.contentId;
  }
}
