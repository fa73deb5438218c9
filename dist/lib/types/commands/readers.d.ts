import type { BothSides } from '../project/sides/sides.js';
import type { ReaderRequest } from '../readers/evidence.js';
import type { Reader, UnresolvedUse } from '../rules/finding.js';
import type { Survey } from './list/survey.js';
/** The queries on a table or on one of its columns. */
export interface ColumnReaders {
    readonly table: string;
    /** Empty for the whole table. */
    readonly column: string;
    /** For a deprecated field: the day from which it may go, or null if it has none. */
    readonly sunset?: string | null;
    /** For a deprecated field, only those that would stop its removal. */
    readonly readers: readonly Reader[];
    readonly unresolvedUses: readonly UnresolvedUse[];
}
export interface ReaderListing {
    readonly version: 1;
    readonly searched: number;
    readonly columns: readonly ColumnReaders[];
}
export interface ReaderQuestion {
    readonly table?: string | undefined;
    readonly column?: string | undefined;
    /** Asks for each deprecated field, of all tables unless one is named. */
    readonly deprecated?: boolean | undefined;
}
/** Says who reads a table or a column, with no change at hand. */
export declare function listReaders({ side, schemas, tables: names }: Survey, sides: BothSides, question: ReaderQuestion, request: ReaderRequest): Promise<ReaderListing>;
