import type { SchemaNode } from './node.js';
type Draft = 'draft-04' | 'draft-06' | 'draft-07' | '2019-09' | '2020-12';
export declare function isDialect(uri: string): boolean;
export declare function draftOf(root: SchemaNode): Draft;
export {};
