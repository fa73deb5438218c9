/** A node of the JSON that sqlparser-ts makes. A variant of an enum is its name, or an object with its name as the only key. */
export interface Node {
    readonly [key: string]: Node | undefined;
}
export declare function list(node: Node | undefined): Node[];
export declare function variant(node: Node | undefined): [string, Node];
