import type { Change } from '../changes/change.js';
import type { Schema } from '../inventory/schema.js';
/** The schemas that declare a column, as `file#pointer` on each side. A fragment and its users have these in common. */
export declare function declarationsOf(change: Change): string[];
/** Those of every column that a schema has. What lies inside JSON text is no column. */
export declare function shownBy(schema: Schema | undefined, side: 'before' | 'after'): string[];
