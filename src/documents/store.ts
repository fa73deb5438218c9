import { append, getOrCreate, lazy, NONE } from '../support/collections.js';
import { attempt, DriftError } from '../support/errors.js';
import { decodeLoosely } from './decode.js';
import type { Parsed } from './json.js';
import { lastName, type Mentions, readMentions, scanMentions } from './mentions.js';
import { SchemaDocument } from './node.js';
import { decodeText, parseText, type Syntax, syntaxOf } from './parse.js';
import type { Revision } from './revisions/revision.js';

/** What is known of one content. Each part is worked out on first use. */
interface CachedContent
  extends Partial<Record<Syntax, Parsed | DriftError>>,
    Partial<Record<keyof Mentions, readonly string[]>> {
  text?: string | DriftError;
  words?: Map<string, boolean>;
}

/** By content id, and shared by the revisions of a run so that no blob is parsed twice. */
export class ContentCache extends Map<string, CachedContent> {}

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
      const [known, syntax] = [this.known(file), syntaxOf(file)];
      known[syntax] ??= parseText(this.keptText(file, known), syntax);
      const parsed = known[syntax];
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

  /** Never fails on bad bytes, for looking at files that may not be schemas at all. */
  text(file: string): string {
    const text = this.keptText(file, this.known(file));
    return text instanceof DriftError ? decodeLoosely(this.revision.read(file).bytes) : text;
  }

  /** The answer is kept, since each of the thousands of schemas in a bundle may ask. */
  includes(file: string, word: string): boolean {
    const known = this.known(file);
    known.words ??= new Map();
    return getOrCreate(known.words, word, () => this.text(file).includes(word));
  }

  mentions(file: string, kind: keyof Mentions): readonly string[] {
    const known = this.known(file);
    if (known[kind]) return known[kind];
    // Every file of the repository is scanned, and few are needed again, so no text is kept for this.
    const text = typeof known.text === 'string' ? known.text : decodeLoosely(this.revision.read(file).bytes);
    const { addresses, isComplete } = scanMentions(text, kind);
    const root = isComplete ? undefined : this.tryOpen(file)?.root;
    known[kind] = root ? readMentions(root, kind) : addresses;
    return known[kind];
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

  private keptText(file: string, known: CachedContent): string | DriftError {
    known.text ??= decodeText(this.revision.read(file));
    return known.text;
  }

  private known(file: string): CachedContent {
    const entry = this.revision.entry(file);
    if (!entry) throw new DriftError('no such file', { file });
    return getOrCreate(this.cache, entry.contentId, () => ({}));
  }
}
