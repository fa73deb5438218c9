import type { Json } from '../documents/json.js';
import type { MappingOptions } from './options.js';
export type KeywordTest = (keyword: string, value: Json | undefined) => boolean;
/** Tells the keywords that can decide no type and no finding under these options. */
export declare function unreadKeywords(options: MappingOptions): KeywordTest;
