import type { Contents } from '../containers/container.js';
import type { Schema } from './schema.js';
/** The schemas in a file of a format that holds several. Undefined for any other file. */
export declare function containedIn({ side, file }: Schema): Contents | undefined;
/** The schemas that the text after a `#` picks in a file. */
export declare function selectedIn(whole: Schema, selectors: readonly string[], contents?: Contents | undefined): Schema[];
