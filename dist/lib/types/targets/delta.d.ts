import type { Target } from './target.js';
export declare const DELTA: Target;
export declare const DELTA_WIDENING: Target;
