import type { MappingOptions } from '../../mapping/options.js';
import type { TableWithColumn, TypeSource } from '../../project/config/keys.js';
import type { ReportError } from '../../verdict/report.js';
import type { Survey } from '../list/survey.js';
import type { SidePast } from '../snapshot-age.js';
import type { ColumnDifference } from './columns.js';
import type { Pin } from './pins.js';
export interface VerifiedTable {
    readonly table: string;
    /** The address of its schema. A table with several schemas is listed for each, but not for their earlier versions. */
    readonly schema: string;
    readonly passed: boolean;
    /** With the present config. */
    readonly differences: readonly ColumnDifference[];
    /** What would still fail with the suggested one. */
    readonly exceptions: readonly ColumnDifference[];
    readonly pins: readonly Pin[];
}
export interface TablesVerification {
    readonly version: 1;
    /** False too when no table could be held against a snapshot. */
    readonly passed: boolean;
    /** The mapping options that fit all the tables best. */
    readonly config: Partial<MappingOptions>;
    /** What the config file says. */
    readonly typesFrom: TypeSource | null;
    /** Entries for `tables`, guessed from names and columns. Their tables are verified too. */
    readonly proposedTables: Readonly<Record<string, string>>;
    /** For those of the entries whose table keeps the event in one column. Absent only in a result that release 0.2 wrote. */
    readonly proposedColumns?: Readonly<Record<string, Omit<TableWithColumn, 'name'>>>;
    readonly tables: readonly VerifiedTable[];
    readonly withoutSnapshot: readonly string[];
    readonly withoutSchema: readonly string[];
    readonly warnings: readonly string[];
    readonly errors: readonly ReportError[];
}
/** Holds every table against its snapshot. One that cannot be read stops no other. */
export declare function verifyAll({ side, schemas, tables: names, passedOver, notices }: Survey, past?: SidePast): Promise<TablesVerification>;
