import type { Revision } from './revision.js';
type Files = Readonly<Record<string, string | Uint8Array>>;
/** A revision that holds the given files, by path. */
export declare function memoryRevision(id: string, files: Files): Revision;
export {};
