import type { QueryFile } from './files.js';
import type { Plan, Script } from './queries/plan.js';
import type { SqlParser } from './queries/sql/parse.js';
import type { WatchedTable } from './watched-table.js';
/** A file that is worth reading closely. */
export interface OpenedFile extends QueryFile {
    readonly script: Script;
}
/** Whether the last part of a table's name has a parameter, or the table is read by its location. */
export declare function hasOpenTable({ text }: Plan): boolean;
/**
 * Follows the watched tables from word to word, through views and models, so that only the files on that way are
 * parsed. It may take in too much, and never too little.
 */
export declare class Reach {
    private readonly parse;
    readonly opened: OpenedFile[];
    /** The plans that may have to do with a watched table. */
    readonly plans: Map<Plan, QueryFile>;
    /** The plans whose table is a parameter, and may be a watched one. */
    readonly vague: Set<Plan>;
    private readonly names;
    private readonly words;
    /** What is to be done once a word leads to a watched table. */
    private readonly waiting;
    private readonly due;
    private readonly columns;
    /** The database of a watched table, before a parameter. */
    private readonly databases;
    private readonly projects;
    constructor(files: readonly QueryFile[], tables: readonly WatchedTable[], parse: SqlParser);
    private add;
    private release;
    private open;
    private follow;
    private waitFor;
}
