import type { DocumentStore } from './store.js';
/** Whether a file is a JSON Schema, by its name, its `$schema` or its content. */
export declare function isSchemaFile(store: DocumentStore, file: string): boolean;
