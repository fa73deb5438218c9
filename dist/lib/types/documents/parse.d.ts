import { DriftError } from '../support/errors.js';
import type { Parsed } from './json.js';
import type { Content } from './revisions/revision.js';
export type Syntax = 'json' | 'yaml' | 'either';
export declare function syntaxOf(path: string): Syntax;
/** The errors here have a line but no file, because one parse serves every path that holds this content. */
export declare function decodeText({ bytes, size }: Content): string | DriftError;
export declare function parseText(text: string | DriftError, syntax: Syntax): Parsed | DriftError;
export declare function parseContent(content: Content, syntax: Syntax): Parsed | DriftError;
