import type { Ledger } from './ledger.js';
import type { CallArguments, Value } from './values.js';
export declare function valueUnder(dict: Value & {
    kind: 'dict';
}, key: Value | string | undefined): Value | undefined;
/** An operator on strings or lists. Undefined for any other. */
export declare function combined(symbol: string, left: Value, right: Value, line: number, ledger: Ledger): Value | undefined;
/** A method of a string, a list or a dictionary. Undefined for one that is not followed. */
export declare function callOnData(receiver: Value, name: string, args: CallArguments, ledger: Ledger): Value | undefined;
/** Takes an item out of a list, or an entry out of a dictionary. Undefined unless it is plain which. */
export declare function takeOut(container: Value, key: Value, ledger: Ledger): Value | undefined;
/** With a key that is not known, it may be any of the values. */
export declare function subscript(container: Value, key: Value, line: number, ledger: Ledger): Value | undefined;
/** Python's own functions, as far as they only rearrange their arguments. Undefined for any other. */
export declare function callBuiltin(name: string, { positional, line }: CallArguments): Value | undefined;
