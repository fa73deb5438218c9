import { type Slot } from './graph.js';
import type { MappingOptions } from './options.js';
/** `userID` gives `user_id`, `HTTPCode` gives `http_code`, and `1a-b` gives `_1a_b`. */
export declare function snakeCase(name: string): string;
/** Applies `nullable` and `names`, which change the columns of any mapping and none of its types. */
export declare function withLoaderColumns(root: Slot, { nullable, names }: MappingOptions): Slot;
