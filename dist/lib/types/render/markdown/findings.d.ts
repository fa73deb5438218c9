import type { EditGroup } from '../edit-groups.js';
import type { View } from './entries.js';
/** The edits that need a look, each group with its next step. As many as `words` allows stand open, and the rest is folded. */
export declare function attentionBlocks(topics: readonly EditGroup[], view: View, words: number): string[];
/** Where they are all there is, one or two stand in a line. Otherwise they are folded. */
export declare function safeBlocks(topics: readonly EditGroup[], view: View, isAll: boolean): string[];
