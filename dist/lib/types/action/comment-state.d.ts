import { type Json } from '../documents/json.js';
/**
 * A set of findings, small enough for a comment: short fingerprints, or for very many one digest of them all,
 * which then matches only exactly that set.
 */
export type FindingSet = readonly string[] | {
    readonly digest: string;
};
/** What the comment remembers between runs, on its second line. */
export interface CommentState {
    readonly version: 1;
    /** The run that wrote it, and the commit that it checked. */
    readonly run: number;
    readonly head: string;
    /** A digest of the base branch's name. Release 0.1 wrote none. */
    readonly base?: string | undefined;
    /** The findings that gated in the last report, before any label. */
    readonly reported: FindingSet;
    /** What the label approved, and the id of the event that set it where GitHub told us. */
    readonly approved: Approved | null;
}
export interface Approved {
    readonly findings: FindingSet;
    readonly labelEvent: number | null;
    /** Who set the label, or null if GitHub did not tell. Release 0.1 wrote neither, and knew no `approvers`. */
    readonly by?: string | null | undefined;
}
export declare function findingSet(fingerprints: readonly string[]): FindingSet;
/** A digest cannot be added to, so the first one stands for all. */
export declare function unionOf(sets: readonly FindingSet[]): FindingSet;
/** Those of `fingerprints` that the set holds. */
export declare function among(set: FindingSet, fingerprints: readonly string[]): string[];
export declare function branchId(name: string): string;
export declare function stateLine(state: CommentState): string;
/** A damaged state reads as one that reported and approved nothing, so that it can never widen an approval. */
export declare function readState(body: string): CommentState;
/** A login goes into an HTML comment, so anything else counts as not known. */
export declare function asLogin(value: Json | undefined): string | null;
