import type { Change } from '../diff/change.js';
/** The step to every element of an array, or every value of a map. */
export declare const EACH = "\0";
/** A column whose readers are wanted. All names are in lower case. */
export interface Watch {
    /** Fields, `EACH`, and then keys inside JSON text. It is empty for the whole table. */
    readonly path: readonly string[];
    /** The same, with the new name of each parent that was renamed. */
    readonly newPath: readonly string[];
    /** The same as `path`, with the keys that the fields have in JSON. */
    readonly keys: readonly string[];
    readonly change: 'removal' | 'rename' | 'retyping' | 'addition' | 'order' | 'nullability' | 'value-removed' | 'value-added' | 'other';
    readonly newName?: string | undefined;
    /** For a change to an `enum`, each value as a query would write it, in its own case. */
    readonly values?: {
        readonly leaving: readonly string[];
        readonly arriving: readonly string[];
    } | undefined;
    /** Only the queries that it harms are of interest. */
    readonly wantsOnlyHarm?: boolean | undefined;
    /** It is a key that goes from JSON text, so a query that names it gets NULL. */
    readonly leavesJson?: boolean | undefined;
}
/** Whether two names may be one table, as `orders` and `main.sales.orders` may. A parameter may be anything. */
export declare function mayBeSameTable(written: readonly string[], known: readonly string[]): boolean;
/** The words by which a file that is not resolved could use a column: the last name on its path, in each spelling. */
export declare function spellingsOf({ path, keys }: Watch): string[];
/** What readers need to know of a change, once the schema's types have been let go. */
export declare function describeWatch(change: Change, wantsOnlyHarm: boolean): Watch;
export declare function partsOfTable(name: string): string[];
