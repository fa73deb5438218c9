import libraries from '../../../support/libraries.cjs';
import type { Passage } from '../passage.js';
type SyntaxNode = ReturnType<ReturnType<typeof libraries.python>['parser']['parse']>['topNode'];
/** A node of the tree that the Python parser makes, with its text and its line. */
export declare class PythonNode {
    private readonly node;
    readonly passage: Passage;
    readonly children: () => readonly PythonNode[];
    constructor(node: SyntaxNode, passage: Passage);
    /** A keyword or a sign has itself for a name. */
    get name(): string;
    get from(): number;
    get to(): number;
    get text(): string;
    get line(): number;
    get isBroken(): boolean;
    /** The children without the brackets around them. */
    get inside(): readonly PythonNode[];
    child(name: string): PythonNode | undefined;
}
/** The parser takes any text, and marks what is no Python. */
export declare function parsePython(passage: Passage): PythonNode;
/** The runs of nodes between those of one name. */
export declare function splitAt(nodes: readonly PythonNode[], separator: string): PythonNode[][];
export {};
