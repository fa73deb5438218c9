import type { Revision } from '../documents/revisions/revision.js';
import type { Policy } from '../project/config/config.js';
import type { UnresolvedUse } from '../rules/finding.js';
import type { SourceFile } from './queries/script.js';
/** A place to look for queries. */
export interface Checkout {
    readonly revision: Revision;
    /** For another checkout than the one that is checked: its folder, as reports show it. */
    readonly folder?: string | undefined;
}
export interface QueryFile extends SourceFile {
    /** As reports show it. */
    readonly file: string;
    readonly checkout: Checkout;
    /** Whether a front end can make plans of it. */
    readonly holdsQueries: boolean;
    text(): string;
    /** Whether it only describes tables, as a schema does. This may take parsing it. */
    isDescription(): boolean;
}
/** A place that may hold queries, and could not be searched. */
export interface Unsearched extends UnresolvedUse {
    /** It is known to hold queries, as a `.sql` file is, so its absence leaves any evidence incomplete. */
    readonly holdsQueries: boolean;
}
export interface QueryFiles {
    readonly files: readonly QueryFile[];
    readonly unsearched: readonly Unsearched[];
}
export interface FileChoice {
    isWanted(path: string): boolean;
    isSchema(path: string): boolean;
    readonly parameters: Policy['parameters'];
}
/** Every file that may hold queries, whatever its ending. */
export declare function loadQueryFiles(checkout: Checkout, { isWanted, isSchema, parameters }: FileChoice): Promise<QueryFiles>;
