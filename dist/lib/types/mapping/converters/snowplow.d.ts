import type { SchemaNode } from '../../documents/node.js';
import type { Context } from '../graph.js';
import { type Slot } from '../graph.js';
/** The column that Snowplow's Lake Loader makes of a schema. It follows no `$ref`, so nothing here is recursive. */
export declare class SnowplowMapping {
    private readonly standard;
    constructor(standard: Context);
    root(node: SchemaNode): Slot;
    /** Undefined for what gets no column. */
    private slot;
    private typeOf;
    private fieldsOf;
    /** Keys that give one name share a column, which has the type of the key that sorts first. */
    private struct;
    /** A union of objects is one struct with the fields of all. A branch may leave its `type` to the union. */
    private union;
    private array;
    private common;
    /** The standard mapping knows what the JSON text holds, so changes inside it are still seen. */
    private text;
}
