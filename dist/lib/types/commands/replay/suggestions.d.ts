import type { Config, Overrides } from '../../project/config/config.js';
import type { Sides } from '../../project/sides/sides.js';
import type { Finding } from '../../rules/finding.js';
import type { History } from '../history.js';
import type { ReplayedCommit, Suggestion } from './replay.js';
/** A setting to judge a blocked commit again with. */
export interface Trial extends Omit<Suggestion, 'clears'> {
    readonly overrides: Overrides;
    /** It is tried only for a commit that no earlier one clears. */
    readonly isLastResort: boolean;
    /** It rests on a release so old that it is suggested last. */
    readonly isDoubtful?: boolean;
    /** False for a finding that the setting cannot touch, which saves the second check. */
    mayClear(finding: Finding): boolean;
}
/** Those that the config does not have yet. */
export declare function optionTrials({ options, policy }: Config): Trial[];
/** A form of `released` for each kind of release that the repository shows, and `after-days`, which needs none. */
export declare function releaseTrials({ policy }: Config, history: History, tip: string): Promise<Trial[]>;
/** A waiver for each folder whose name speaks of drafts, and that holds all that blocks a commit. */
export declare function draftWaivers(blocked: readonly ReplayedCommit[], sides: Sides): Promise<Suggestion[]>;
