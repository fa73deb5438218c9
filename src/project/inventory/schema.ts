import type { SchemaNode } from '../../documents/node.js';
import type { Budget } from '../../mapping/facts/budget.js';
import type { MappedSchema } from '../../mapping/graph.js';
import type { MappingOptions, TypeRule } from '../../mapping/options.js';
import type { Part } from '../containers/container.js';
import type { Side } from '../sides/side.js';

/** An `inner` schema is judged through those that use it, or by nothing if it describes no event. */
export type Role = 'checked' | 'inner' | 'excluded';

/** A schema on one side. A file that is one schema has an empty pointer and an empty name. */
export interface Schema extends Omit<Part, 'isEntry'> {
  readonly side: Side;
  /** Where it was found, which may be a symlink to `file`. */
  readonly path: string;
  readonly file: string;
  readonly role: Role;
  /** It stands for its file, and not for the root beside a bundle's definitions. */
  readonly isWhole?: boolean;
  /** It is checked only if no other checked schema reaches it, as a definition of a bundle is. */
  readonly yieldsToUsers?: boolean;
  /** Other files use definitions of its file. Where they use all, the file itself is checked, as it can come, go or move. */
  readonly isLibrary?: boolean;
  /** Its path is a symlink to a file that is checked under its own name. */
  readonly isAlias?: boolean;

  /** The types that the format of its file gives to keywords. */
  readonly types?: readonly TypeRule[] | undefined;
  /** Whether `schemas` or the command line picked it with a `#`. */
  readonly isSelected?: boolean;
  /** For an earlier version that stands in at the path of a new one: whether it stays, and whether the major version rises. */
  readonly step?: { readonly status: 'renamed' | 'versioned'; readonly isNewMajor: boolean };
}

export function wholeFile(side: Side, file: string, path = file, isAlias = false): Schema {
  const root = (): SchemaNode => side.store.open(file).root;
  return { side, path, file, name: '', pointer: '', role: 'checked', isWhole: true, isAlias, root };
}

export function partOf(whole: Schema, { isEntry, ...part }: Part): Schema {
  const { side, path, file, isAlias, step } = whole;
  const [types, role] = [side.containerOf(file)?.types, isEntry ? 'checked' : 'inner'] as const;
  return { side, path, file, isAlias, step, types, role, ...part };
}

export function isCompared({ role }: Schema): boolean {
  return role === 'checked';
}

/** Throws a DriftError when it cannot be parsed, or is no schema. */
export function mapProjectSchema(schema: Schema, budget?: Budget, options?: MappingOptions): MappedSchema {
  return schema.side.mapper.map(schema.root(), schema.types, budget, options);
}

export type Address = { readonly file: string; readonly pointer?: string; readonly name?: string };

/** Its file and, for one of several schemas there, its pointer and its name. */
export function placeOf({ path, pointer, name }: Schema, file = path): Address {
  return pointer ? { file, pointer, name } : { file };
}

/** How people name a schema, in reports and in waivers. A position in a list would not last, so there its name stands. */
export function addressOf({ file, pointer, name }: Address): string {
  if (!pointer) return file;
  return `${file}#${/\/\d+(\/|$)/.test(pointer) ? name : pointer}`;
}

/** Tells a schema from all others of its side. */
export function idOf({ path, pointer, name }: Schema): string {
  return pointer ? `${path}\0${pointer}\0${name}` : path;
}

/** Each schema once. Of two that are the same, the later counts. */
export function distinct(schemas: readonly Schema[]): Schema[] {
  return [...new Map(schemas.map((schema) => [idOf(schema), schema])).values()];
}
