import type { QueryFile } from './files.js';
import type { Script } from './queries/script.js';
import type { Statement } from './queries/statements.js';
import type { WatchedTable } from './watch.js';
/** A file that is worth reading closely. */
export interface OpenedFile extends QueryFile {
    readonly script: Script;
}
/** Follows the watched tables from name to name, through views and models, so that only the files on that way are parsed. */
export declare class Reach {
    readonly opened: OpenedFile[];
    /** The statements that have a name which leads to a watched table. */
    readonly statements: Map<Statement, QueryFile>;
    /** The models that may pass a watched table on in a way that is not understood, as through a macro. */
    readonly opaqueNames: Set<string>;
    /** The last part of each name that leads to a watched table, with the tables that it leads to. */
    private readonly names;
    private readonly viewNames;
    private closed;
    constructor(files: readonly QueryFile[], tables: readonly WatchedTable[]);
    /** The watched tables that a written name may lead to. */
    tablesBehind(name: readonly string[]): WatchedTable[];
    private get size();
    private add;
    private open;
    private follow;
    private followOpaque;
}
