import { type SchemaNode } from './node.js';
/** The schema that a string holds as JSON text. All of it is told at the line of that string. */
export declare function schemaInString(string: SchemaNode): SchemaNode;
