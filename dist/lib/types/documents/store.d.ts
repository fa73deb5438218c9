import { DriftError } from '../support/errors.js';
import type { Parsed } from './json.js';
import { type Mentions } from './mentions.js';
import { SchemaDocument } from './node.js';
import { type Syntax } from './parse.js';
import type { Revision } from './revisions/revision.js';
/** What is known of one content. Each part is worked out on first use. */
interface CachedContent extends Partial<Record<Syntax, Parsed | DriftError>>, Partial<Record<keyof Mentions, readonly string[]>> {
    text?: string | DriftError;
    words?: Map<string, boolean>;
}
/** By content id, and shared by the revisions of a run so that no blob is parsed twice. */
export declare class ContentCache extends Map<string, CachedContent> {
}
interface Claim {
    readonly file: string;
    readonly id: string;
}
/** The documents of one revision. */
export declare class DocumentStore {
    readonly revision: Revision;
    /** Whether a path is among the loaded files, the only ones that a `$ref` can reach. */
    readonly isReadable: (path: string) => boolean;
    private readonly cache;
    private readonly documents;
    private readonly claims;
    constructor(revision: Revision, 
    /** Whether a path is among the loaded files, the only ones that a `$ref` can reach. */
    isReadable: (path: string) => boolean, cache?: ContentCache);
    /** `file` must be a regular file, not a symlink. */
    open(file: string): SchemaDocument;
    /** Frees the nodes of a file, between two comparisons. It stays parsed, and can be opened again. */
    close(file: string): void;
    isOpen(file: string): boolean;
    tryOpen(file: string): SchemaDocument | undefined;
    /** Never fails on bad bytes, for looking at files that may not be schemas at all. */
    text(file: string): string;
    /** The answer is kept, since each of the thousands of schemas in a bundle may ask. */
    includes(file: string, word: string): boolean;
    mentions(file: string, kind: keyof Mentions): readonly string[];
    /** The files that may declare an `$id` with the same last name as `address`, each with that id as written. */
    claimants(address: string): readonly Claim[];
    private findClaims;
    private keptText;
    private known;
}
export {};
