import type { Columns } from './columns.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, Frame, Value } from './values.js';
/** Whether something from outside the file is a DataFrame, going by a call on it. */
export declare function looksLikeFrame(method: string, args: CallArguments): boolean;
export declare function callOnFrame(frame: Frame, name: string, args: CallArguments, ledger: Ledger, columns: Columns): Value;
