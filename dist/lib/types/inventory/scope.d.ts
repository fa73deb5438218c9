import type { Selectable } from '../sides/selectors.js';
import type { Sides } from '../sides/sides.js';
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
