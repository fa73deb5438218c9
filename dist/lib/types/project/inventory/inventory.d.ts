import type { Selectable } from '../sides/selection.js';
import type { Side } from '../sides/side.js';
import type { Sides } from '../sides/sides.js';
import type { Schema } from './schema.js';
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
/** What the user asked to have checked. */
export interface Scope {
    /** Whether a path is a schema, or holds some. */
    takes(path: string): boolean;
    /** Whether the file is checked as it would be without `selectorsOf`. */
    takesWhole(path: string): boolean;
    /** What follows the `#` in the entries that name the file. */
    selectorsOf(path: string): readonly string[];
    isNamed(path: string): boolean;
    /** A shell makes the file of `> report.json` before the check starts. */
    isNewAndEmpty?(path: string): boolean;
    excludes(path: string, schema: Selectable): boolean;
}
/** What either side's policy takes of either side's files, so that no edit of a file or the policy hides a break. */
export declare function scopeOf(sides: Sides): Scope;
export declare function isUnnamedOpenApi(path: string, sides: Sides): boolean;
