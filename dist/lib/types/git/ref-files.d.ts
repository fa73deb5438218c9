import type { GitFolder } from './folder.js';
export interface Ref {
    readonly id: string;
    /** The ref that a symbolic one comes down to. */
    readonly target: string | undefined;
}
/** `unsure` is for anything out of the ordinary, which git must answer. */
type Lookup = Ref | 'absent' | 'unsure';
/** Refs as git stores them by default: each in a file of its own, or else on a line of `packed-refs`. */
export declare class RefFiles {
    private readonly folder;
    private readonly packed;
    private constructor();
    /** Undefined for any other storage. Reftable, for one, leaves a HEAD that leads nowhere. */
    static of(folder: GitFolder): RefFiles | undefined;
    /** By full name. */
    find(name: string): Lookup;
    mayHaveRemoteBranches(): boolean;
    private follow;
    private findPacked;
}
export {};
