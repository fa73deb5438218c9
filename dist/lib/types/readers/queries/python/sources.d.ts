import type { DbtProject } from '../dbt/project.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, Frame, Unknown, Value } from './values.js';
/** A name that is not known gives a DataFrame that may be any table. */
export declare function tableFrame(ledger: Ledger, name: Value | undefined, line: number): Frame;
/** The calls of a Spark session, of its readers, and of dbt's and Databricks' stand-ins for it. Undefined for any other. */
export declare function callOnSession(receiver: Unknown, name: string, args: CallArguments, ledger: Ledger, project: DbtProject): Value | undefined;
