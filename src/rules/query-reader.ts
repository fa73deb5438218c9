export const EFFECTS = ['fails', 'reads', 'mentions'] as const;

/** A query that a finding concerns. */
export interface Reader {
  readonly file: string;
  readonly line: number;
  /**
   * `fails`: it no longer resolves. `reads`: it uses the column or passes it on.
   * `mentions`: it could not be resolved, but has the column's name and may use the table.
   */
  readonly effect: (typeof EFFECTS)[number];
  /** From CODEOWNERS. */
  readonly owners: readonly string[];
  /** The models and views through which the column reaches it, from the table on. */
  readonly via: readonly string[];
  /** The model or view that it defines. */
  readonly defines?: string;
  /** The file is in another checkout. */
  readonly isExternal?: true;
}

/** How far the search for readers went. */
export interface ReaderSearch {
  readonly searched: number;
  /** The files that may use a changed table and were searched only for words, or not at all. */
  readonly notUnderstood: readonly { readonly file: string; readonly line: number; readonly reason: string }[];
}
