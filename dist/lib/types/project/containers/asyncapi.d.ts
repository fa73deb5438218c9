import { type Container } from './container.js';
export declare const ASYNCAPI: Container;
/** A message that a build step joins into a document, or that no document in the repository refers to. */
export declare const ASYNCAPI_MESSAGE: Container;
