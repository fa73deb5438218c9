import { lazy } from '../../../support/collections.js';
import libraries from '../../../support/libraries.cjs';
import type { Passage } from '../passage.js';

type SyntaxNode = ReturnType<ReturnType<typeof libraries.python>['parser']['parse']>['topNode'];

/** A node of the tree that the Python parser makes, with its text and its line. */
export class PythonNode {
  readonly children = lazy((): readonly PythonNode[] => {
    const all: PythonNode[] = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling)
      if (child.name !== 'Comment') all.push(new PythonNode(child, this.passage));
    return all;
  });

  constructor(
    private readonly node: SyntaxNode,
    readonly passage: Passage,
  ) {}

  /** A keyword or a sign has itself for a name. */
  get name(): string {
    return this.node.name;
  }

  get from(): number {
    return this.node.from;
  }

  get to(): number {
    return this.node.to;
  }

  get text(): string {
    return this.passage.text.slice(this.from, this.to);
  }

  get line(): number {
    return this.passage.lineAt(this.from);
  }

  get isBroken(): boolean {
    return this.node.type.isError || this.children().some((child) => child.name !== 'Body' && child.isBroken);
  }

  /** The children without the brackets around them. */
  get inside(): readonly PythonNode[] {
    return this.children().slice(1, -1);
  }

  child(name: string): PythonNode | undefined {
    return this.children().find((child) => child.name === name);
  }
}

/** The parser takes any text, and marks what is no Python. */
export function parsePython(passage: Passage): PythonNode {
  return new PythonNode(libraries.python().parser.parse(passage.text).topNode, passage);
}

/** The runs of nodes between those of one name. */
export function splitAt(nodes: readonly PythonNode[], separator: string): PythonNode[][] {
  const runs: PythonNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  return runs.filter(({ length }) => length > 0);
}
