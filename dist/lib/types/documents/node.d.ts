import { DriftError } from '../support/errors.js';
import { type Json, type JsonPath, type Parsed } from './json.js';
/** Gives undefined for a schema that is held elsewhere than in the repository. */
export type Import = () => SchemaNode | undefined;
export declare class SchemaDocument {
    readonly file: string;
    /** The id of the revision that it was read from. */
    readonly revision: string;
    readonly parsed: Parsed;
    /** For a document that stands in a string of its file: that string's pointer. */
    readonly pointer: string;
    readonly root: SchemaNode;
    /** The schemas in it for which `#` means themselves, as a stream's does in a catalog. */
    readonly standalone: Set<SchemaNode>;
    /** The schemas that its container binds to addresses, as the `references` of a registry entry do. */
    readonly imports: Map<string, Import>;
    constructor(file: string, 
    /** The id of the revision that it was read from. */
    revision: string, parsed: Parsed, 
    /** For a document that stands in a string of its file: that string's pointer. */
    pointer?: string);
}
/** A value in a document, which knows where it stands. One place has one node, so nodes can be compared and be keys. */
export declare class SchemaNode {
    readonly document: SchemaDocument;
    readonly value: Json;
    readonly parent: SchemaNode | undefined;
    readonly key: string;
    /** A short name for it in a key. */
    readonly serial: number;
    private children;
    private targets;
    private knownPointer;
    constructor(document: SchemaDocument, value: Json, parent: SchemaNode | undefined, key: string);
    get(key: string): SchemaNode | undefined;
    at(path: JsonPath): SchemaNode | undefined;
    /** What a JSON pointer leads to from here. A schema may refer to one definition a thousand times. */
    pointedTo(pointer: string): SchemaNode | undefined;
    /** The items of an array; nothing for other values. */
    items(): readonly SchemaNode[];
    /** The members of an object in the file's order; nothing for other values. */
    members(): readonly SchemaNode[];
    get path(): JsonPath;
    get pointer(): string;
    /** Unique within one revision. */
    get id(): string;
    get file(): string;
    get line(): number;
    /** The value as JSON text, a number with its digits as written. */
    get text(): string;
    /** For objects and arrays only: equal scalars in one file also pass. */
    isSame(other: SchemaNode): boolean;
    error(message: string): DriftError;
    isWithin(ancestor: SchemaNode): boolean;
    private child;
}
/** The error for a key that has two values in `document`, unless it had them in `earlier` too. */
export declare function newConflict(document: SchemaDocument, earlier?: SchemaDocument): DriftError | undefined;
export declare function refuseNewConflict(document: SchemaDocument, earlier?: SchemaDocument): void;
