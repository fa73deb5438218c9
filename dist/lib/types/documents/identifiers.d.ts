import type { Import, SchemaDocument, SchemaNode } from './node.js';
interface Identifiers {
    /** The root, and each subschema with an `$id` of its own, by absolute address. */
    readonly resources: Map<string, SchemaNode>;
    /** By `address#name`. */
    readonly anchors: Map<string, SchemaNode>;
}
export declare function splitFragment(reference: string): [address: string, fragment: string];
/** Whether an address has a scheme. `file:` only dresses up a path. */
export declare function isUrl(address: string): boolean;
export declare function percentDecode(text: string): string;
export declare function absolute(address: string, base?: string): string;
export declare function declaredId({ value }: Pick<SchemaNode, 'value'>): string | undefined;
/** The nearest schema around `node` that has an address, or else the document's root. */
export declare function enclosingResource(node: SchemaNode): SchemaNode;
export declare function baseAddress(node: SchemaNode): string;
/** What the container of a `$ref` binds its address to, as that is written or resolved. */
export declare function importFor(ref: SchemaNode): Import | undefined;
export declare function identifiersOf(document: SchemaDocument): Identifiers;
export {};
