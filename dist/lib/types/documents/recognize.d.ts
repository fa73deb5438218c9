import type { DocumentStore } from './store.js';
/** What shows a file to be a JSON Schema. */
export type Sign = 'name' | '$schema' | 'content';
/** Most JSON and YAML in a repository can be ruled out without being parsed. */
export declare function mayHoldSchemas(store: DocumentStore, file: string): boolean;
export declare function signOfSchema(store: DocumentStore, file: string): Sign | undefined;
