import type { Container } from './container.js';
/** A message that a build step joins into a document, or that no document in the repository refers to. */
export declare const ASYNCAPI_MESSAGE: Container;
