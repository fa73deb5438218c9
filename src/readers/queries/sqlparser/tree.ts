/** A node of the JSON that sqlparser-ts makes. A variant of an enum is its name, or an object with its name as the only key. */
export interface SqlNode {
  readonly [key: string]: SqlNode | undefined;
}

export function list(node: SqlNode | undefined): SqlNode[] {
  return Array.isArray(node) ? node : [];
}

export function variant(node: SqlNode | undefined): [string, SqlNode] {
  return typeof node === 'string' ? [node, {}] : ((Object.entries(node ?? {})[0] as [string, SqlNode]) ?? ['', {}]);
}
