import type { TypeRule } from '../../mapping/options.js';
import { type Container } from './container.js';
/** The times of day need no rule: Spark keeps them as strings. */
export declare const AIRBYTE_TYPES: readonly TypeRule[];
export declare const AIRBYTE_CATALOG: Container;
