import type { Side } from '../sides/side.js';
import type { Schema } from './schema.js';
import type { Scope } from './scope.js';
/** Answers which schemas one side has. It reads only the files that it is asked about. */
export declare class Inventory {
    readonly side: Side;
    readonly scope: Scope;
    private readonly hasOwnTable;
    /** By path, a sentence for each schema that is in another language, such as Avro. */
    readonly foreign: Map<string, readonly string[]>;
    constructor(side: Side, scope: Scope, hasOwnTable?: (schema: Schema) => boolean);
    /** The schemas in these files. A definition counts as used only by what is among them. */
    take(paths: readonly string[], takenLike?: (path: string) => string): Schema[];
    /** `like` is the path whose entries in the policy apply: an earlier version is read in the same way as the new one. */
    private read;
    private unasked;
    /** A loop of symlinks is a schema that cannot be read, and not one that is gone. */
    private brokenLink;
}
