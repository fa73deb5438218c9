import type { Column, Obstacle } from '../changes/change.js';
import { type DriftError } from '../errors.js';
import type { Counterparts } from '../findings/cause.js';
/** The error of a flaw that the change brings in, at a line that the change wrote. */
export declare function errorOf({ gap, path }: Column & Obstacle, counterparts: Counterparts): DriftError;
/** Owns up to a place that changed and could not be compared. Schemas that share the cause share the notice. */
export declare function noticeOf({ gap: { node, flaw } }: Obstacle): string;
