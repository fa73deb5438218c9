/** A node of the JSON that sqlparser-ts makes. A variant of an enum is its name, or an object with its name as the only key. */
export interface Node {
  readonly [key: string]: Node | undefined;
}

export function list(node: Node | undefined): Node[] {
  return Array.isArray(node) ? node : [];
}

export function variant(node: Node | undefined): [string, Node] {
  return typeof node === 'string' ? [node, {}] : ((Object.entries(node ?? {})[0] as [string, Node]) ?? ['', {}]);
}
