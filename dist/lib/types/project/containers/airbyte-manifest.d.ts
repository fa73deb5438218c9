import { type Container } from './container.js';
export declare const AIRBYTE_MANIFEST: Container;
