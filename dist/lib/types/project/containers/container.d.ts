import { type JsonPath } from '../../documents/json.js';
import type { SchemaNode } from '../../documents/node.js';
import type { Resolver } from '../../documents/resolver.js';
import type { TypeRule } from '../../mapping/options.js';
/** One of the schemas in a file. */
export interface Part {
    /** What it is known by on both sides, wherever in the file it stands. */
    readonly name: string;
    /** The name that the file gives it, where it takes a number to tell it from a namesake. */
    readonly givenName?: string;
    /** What else tells which schema it is where `name` does not, such as a value beside it or its message's own name. */
    readonly labels?: readonly Label[];
    readonly pointer: string;
    /** Where its text stands, if other schemas have the same one and `pointer` is therefore another place. */
    readonly sharedAt?: string;
    /** Throws a DriftError for a schema in a string that cannot be parsed. */
    root(): SchemaNode;
    /** False for what is no event in itself, such as a definition of a string. */
    readonly isEntry: boolean;
    /** Its name without the namespace, which it may gain or lose. */
    readonly shortName?: string;
    /** Other schemas of the file refer to it. */
    readonly isShared?: boolean;
    /** The channels that carry it. What reads one of them sees a change when it starts to carry another schema. */
    readonly carriers?: readonly Carrier[];
    /** Its number, in a file that holds several versions of it. */
    readonly version?: number;
    /** Its older versions in the same file, the latest first. */
    readonly earlier?: readonly Part[];
}
export type Label = Pick<SchemaNode, 'key' | 'value'>;
export type Carrier = Pick<Part, 'name' | 'pointer'>;
export interface Contents {
    readonly parts: readonly Part[];
    /** A sentence for each thing in the file that is a schema, but not one that can be read. */
    readonly passedOver?: readonly string[];
}
/** A format of file that holds schemas. */
export interface Container {
    /** Completes "Found as …". */
    readonly description: string;
    /** A file of this format has at least one of these keys. One with no container's key is not parsed to tell its format. */
    readonly keys: readonly string[];
    /** Its schemas are checked only when the user names the file. */
    readonly isOptIn?: true;
    /** What its specification makes of keywords that JSON Schema gives no type. */
    readonly types?: readonly TypeRule[];
    /** A schema of its own is checked only if no other checked schema uses it. */
    readonly yieldsToUsers?: true;
    /** It numbers its versions one by one, so a higher number in a file's name announces no break. */
    readonly countsVersions?: true;
    recognizes(root: SchemaNode): boolean;
    read(root: SchemaNode, resolver: Resolver): Contents;
}
export declare function partAt(name: string, node: SchemaNode): Part;
/** A schema that was written without regard to the file around it, perhaps as a string. */
export declare function standalonePart(name: string, node: SchemaNode): Part;
/** The part under a name that tells it from a namesake. */
export declare function renamed<T extends Omit<Part, 'isEntry'>>(part: T, name: string): T;
/** Undefined where its name holds a position or a number, which another schema may have in another version. */
export declare function lastingNameOf(part: Pick<Part, 'name' | 'givenName'> | undefined): string | undefined;
export declare function isPlaceholder(part: Part): boolean;
export declare function textAt(node: SchemaNode | undefined, ...keys: string[]): string | undefined;
/** What a reference object stands for. Undefined when it leads nowhere. */
export declare function dereferenced(start: SchemaNode | undefined, resolver: Resolver): SchemaNode | undefined;
/** The members of the map at a path, where each level may be a reference object. */
export declare function membersAt(start: SchemaNode | undefined, path: JsonPath, resolver: Resolver): readonly SchemaNode[];
