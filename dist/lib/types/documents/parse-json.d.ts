import type { Parsed } from './json.js';
/**
 * JSON with comments and trailing commas. JSON.parse is some ten times faster than a parser with positions,
 * so it reads clean files, and the other is kept for what that cannot answer.
 */
export declare function parseJson(text: string): Parsed;
