import { DriftError } from '../errors.js';
import type { Content } from '../revisions/revision.js';
import type { Parsed } from './json.js';
type Syntax = 'json' | 'yaml' | 'either';
export declare function syntaxOf(path: string): Syntax;
/** The error has a line but no file, because one parse serves every path that holds this content. */
export declare function parseContent({ bytes, size }: Content, syntax: Syntax): Parsed | DriftError;
export {};
