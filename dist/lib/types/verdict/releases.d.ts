import type { Pair } from '../project/pairing/pairer.js';
import type { Finding } from '../rules/finding.js';
import type { DraftFinding } from './draft.js';
/** The findings of each schema that differs between a release and one side of a change, by the schema's address. */
export type SinceRelease = ReadonlyMap<string, {
    readonly status: Pair['status'];
    readonly findings: readonly Finding[];
}>;
/** Those of a change's findings that break something that a release has. */
export declare function findReleased(drafts: readonly DraftFinding[], atBase: SinceRelease, atHead: SinceRelease): DraftFinding[];
/** Against an older revision, the same harm may show under another rule, or at a column above or below. */
export declare function sharesColumn(first: Finding, second: Finding): boolean;
