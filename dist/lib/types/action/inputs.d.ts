import type { Settings } from '../host/workspace.js';
import type { Event } from './event.js';
import type { CommentKeys } from './sticky-comment.js';
declare const COMMENT_MODES: readonly ["auto", "always", "on-failure", "never"];
declare const MODES: readonly ["check", "changelog"];
export interface Inputs {
    readonly token: string;
    readonly mode: (typeof MODES)[number];
    readonly settings: Settings;
    readonly comment: (typeof COMMENT_MODES)[number];
    readonly commentKeys: CommentKeys;
    /** Undefined when the override is switched off. */
    readonly label: string | undefined;
    readonly mentionsOwners: boolean;
    readonly base: string | undefined;
    readonly head: string | undefined;
    readonly updateRelease: boolean;
    readonly tagPrefix: string | undefined;
}
export declare function readInputs(event: Event): Inputs;
export {};
