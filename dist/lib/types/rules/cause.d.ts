import { type Change } from '../diff/change.js';
import type { SchemaNode } from '../documents/node.js';
import { type Edit } from './edits.js';
import type { Advice, Cause } from './finding.js';
/** What tells an edit from a line that was merely reached by a new way. */
export interface Counterparts {
    readonly headRevision: string;
    /** Whether the two schemas are in formats that bring different types. */
    readonly changesFormat: boolean;
    /** What stands at the same place on the other side. */
    counterpart(node: SchemaNode, side: 'before' | 'after'): SchemaNode | undefined;
    /** The line of the config file that changed a mapping option, if one did. */
    optionChange(change: Change): Cause | undefined;
}
/**
 * The first of `suspects` that was really edited. When none was, the column's lines are as they were,
 * and the cause is a `$ref` above it that now leads elsewhere, a mapping option, the format of the file, or a branch
 * more or less.
 */
export declare function findCause(change: Change, suspects: readonly Edit[], counterparts: Counterparts): {
    cause: Cause;
    remedy?: Advice | undefined;
};
