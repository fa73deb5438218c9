import { DriftError } from '../support/errors.js';
import type { Resolved } from './catalog.js';
import type { Excerpt } from './queries/passage.js';
import type { Plan, Region } from './queries/plan.js';
import type { OpenedFile } from './reach.js';
import type { Relation } from './relation.js';
import type { Watch } from './watch.js';
/** A region, or what a plan leaves open. */
export interface OpenPart {
    readonly source: OpenedFile;
    readonly reason: string;
    readonly line: number;
    readonly region?: Region | undefined;
    /** The tables that it is known to read. */
    readonly names: readonly (readonly string[])[];
    /** The watched columns that it is known to get. */
    readonly held?: Iterable<Watch> | undefined;
    /** The columns of which a resolved plan tells all. */
    readonly explained?: ReadonlySet<Watch> | undefined;
    /** It can use a column only by naming it. */
    readonly namesColumns: boolean;
    /** The names under which it may pass a column on. */
    readonly defines: readonly (readonly string[])[];
    /** It lists the columns that it passes on, so only their values are lost to sight. */
    readonly listsColumns?: boolean;
    /** Where it may name a column. */
    texts(): readonly Excerpt[];
}
export declare function openPartsOf(source: OpenedFile, results: ReadonlyMap<Plan, Resolved | DriftError>): OpenPart[];
export declare function isVague(name: readonly string[]): boolean;
export declare function watchesIn({ columns }: Relation): Set<Watch>;
