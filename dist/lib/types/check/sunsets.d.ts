import type { Judgement } from './comparer.js';
/** Accepts each removal whose sunset has come, unless a query is known to fail. */
export declare function acceptSunsets({ judged, setting: { changeDay } }: Judgement): void;
