import { type Container } from './container.js';
export declare const ASYNCAPI: Container;
