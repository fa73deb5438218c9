import { type CheckRequest } from '../commands/check/check.js';
import type { Outcome } from '../commands/check/outcome.js';
import type { Workspace } from './workspace.js';
interface LocalRange {
    readonly base?: string | undefined;
    /** Without it, the work tree. */
    readonly head?: string | undefined;
    /** The index in place of the work tree. */
    readonly staged?: boolean | undefined;
}
/** Checks a head against its merge base with `base`, or with the default branch. */
export declare function checkLocally(workspace: Workspace, range: LocalRange, onProgress?: CheckRequest['onProgress']): Promise<Outcome>;
export {};
