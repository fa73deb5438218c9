export interface FileEntry {
    /** Equal ids mean equal content. Different ids may still hold the same bytes. */
    readonly contentId: string;
    readonly isSymlink: boolean;
}
/** The files of a repository at one moment. Paths are relative to its root, with `/` between folders. */
export interface Revision {
    /** What reports call this revision, such as a commit id. */
    readonly id: string;
    paths(): Iterable<string>;
    entry(path: string): FileEntry | undefined;
    /** The paths of its submodules, whose files it lacks. */
    submodules?(): readonly string[];
    /**
     * Makes `read` work for these paths, and for equal content in the source's other revisions.
     * It is called with many at once, so that a source can fetch in bulk. A source that has to wait for them calls
     * `onRead` with each that is there, so that the wait can be used.
     */
    load(paths: readonly string[], onRead?: (path: string) => void): Promise<void>;
    /**
     * A file's bytes, or a symlink's target. Throws a DriftError when they cannot be had.
     * Of a file past the size limit, only the start is there.
     */
    read(path: string): Content;
}
export interface Content {
    readonly bytes: Uint8Array;
    readonly size: number;
}
/** Enough of an oversized file to tell whether it is meant as a schema. */
export declare const OVERSIZE_SAMPLE_BYTES = 65536;
type FileTexts = Readonly<Record<string, string | Uint8Array>>;
/** A revision that holds the given files, by path. */
export declare function memoryRevision(id: string, files: FileTexts): Revision;
export {};
