import type { TypeRule } from '../../mapping/options.js';
import { type Container } from './container.js';
/** The formats that OpenAPI and AsyncAPI define as types. */
export declare const SIZED_NUMBERS: readonly TypeRule[];
export declare const OPENAPI: Container;
