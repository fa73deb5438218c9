import type { Released } from '../../project/config/keys.js';
import type { History, Tag } from '../history.js';
/** A commit that users can depend on. */
export interface Release {
    /** Completes "it breaks nothing that …". */
    readonly has: string;
    readonly commit: string;
}
/** The change that releases are looked up for. */
export interface ChangeInHistory {
    readonly base: string;
    /** The tip of the base branch, which may be ahead of `base`. */
    readonly tip: string;
    readonly day: string;
    /** The head, if it was merged in the past. What came after it does not count. */
    readonly past: string | undefined;
}
/** Every commit that `released` stands for. Throws a DriftError if one of its forms stands for none. */
export declare function findReleases(released: string | Released, history: History, change: ChangeInHistory): Promise<Release[]>;
export declare function refsMatching(refs: readonly Tag[], glob: string): Tag[];
