import { type JsonObject } from './json.js';
import type { DocumentStore } from './store.js';
/** What shows a file to be a JSON Schema. */
export type SchemaEvidence = 'name' | '$schema' | 'content';
/** Most JSON and YAML in a repository can be ruled out without being parsed, as it has none of the words. */
export declare function mayHoldSchemas(store: DocumentStore, file: string, words: RegExp): boolean;
export declare function recognizeSchema(store: DocumentStore, file: string): SchemaEvidence | undefined;
export declare function isPlainlySchema(root: JsonObject): boolean;
/** For text that cannot be parsed, or the start of a file past the size limit. OpenAPI is checked only when it is named. */
export declare function seemsToHoldSchemas(text: string): boolean;
/** Whether an object inside a file of any format is a schema with columns. Sample data has values where this has keywords. */
export declare function looksLikeEvent(value: JsonObject): boolean;
