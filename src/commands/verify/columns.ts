import type { SchemaNode } from '../../documents/node.js';
import type { StoredType } from '../../mapping/compare-types.js';
import { tableHasType } from '../../mapping/compare-types.js';
import { expand } from '../../mapping/expand.js';
import type { MappedSchema } from '../../mapping/graph.js';
import { type Slot, slotsOf } from '../../mapping/graph.js';
import { quoteName } from '../../mapping/spark/names.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import type { SparkType, StructField, StructType } from '../../mapping/spark/types.js';
import { childrenOf } from '../../mapping/spark/types.js';
import { groupBy } from '../../support/collections.js';

export interface ColumnDifference {
  readonly column: string;
  /** `type`, `name` and `missing` fail. The other two are only told. */
  readonly kind: 'type' | 'name' | 'missing' | 'nullability' | 'table-only';
  /** The type in DDL, the name, or `nullable` or `not null`. Null on the side that lacks the column. */
  readonly mapped: string | null;
  readonly table: string | null;
}

/** A column of the mapping, and what the table has in its place. */
export interface Match {
  readonly column: string;
  readonly slot: Slot;
  readonly parent: Match | undefined;
  readonly table: SparkType | undefined;
}

export interface TableComparison {
  readonly root: SchemaNode;
  readonly matches: readonly Match[];
  /** `at` is the column whose type would have to be another. */
  readonly differences: readonly (ColumnDifference & { readonly at: Match })[];
}

export function isFailure({ kind }: ColumnDifference): boolean {
  return kind === 'type' || kind === 'name' || kind === 'missing';
}

/** For each of our fields, the table's of that name, or else one whose name differs only by case and separators. */
function partnersOf(ours: readonly StructField[], theirs: readonly StructField[]): (StructField | undefined)[] {
  const folded = ({ name }: StructField): string => foldedName(name);
  const byName = groupBy(theirs, ({ name }) => name);
  const exact = ours.map(({ name }) => byName.get(name)?.shift());
  const byFolded = groupBy([...byName.values()].flat(), folded);
  return ours.map((field, index) => exact[index] ?? byFolded.get(folded(field))?.shift());
}

export function compareColumns(schema: MappedSchema, table: StructType, storedType: StoredType): TableComparison {
  const matches: Match[] = [];
  const differences: TableComparison['differences'][number][] = [];
  const nullability = ({ nullable }: StructField): string => (nullable ? 'nullable' : 'not null');

  const visit = (match: Match, ours: SparkType): void => {
    const { column, slot, table: theirs } = match;
    matches.push(match);
    const isAlike = theirs && tableHasType(theirs, ours, storedType);
    if (theirs && !isAlike)
      differences.push({ column, kind: 'type', mapped: simpleString(ours), table: simpleString(theirs), at: match });
    const [fields, others] = [childrenOf(ours), isAlike ? childrenOf(theirs) : []];
    const partners = partnersOf(fields, others);
    const nameOf = ({ name }: StructField): string => (column === '' ? '' : `${column}.`) + quoteName(name);
    const note = (
      field: StructField,
      kind: ColumnDifference['kind'],
      mapped: string | null,
      stored: string | null,
    ): void => {
      differences.push({ column: nameOf(field), kind, mapped, table: stored, at: match });
    };
    for (const [index, field] of fields.entries()) {
      const partner = partners[index];
      if (isAlike && !partner) note(field, 'missing', simpleString(field.type), null);
      if (partner && partner.name !== field.name) note(field, 'name', field.name, partner.name);
      if (partner && partner.nullable !== field.nullable)
        note(field, 'nullability', nullability(field), nullability(partner));
      visit(
        { column: nameOf(field), slot: slotsOf(slot.type)[index] as Slot, parent: match, table: partner?.type },
        field.type,
      );
    }
    const taken = new Set(partners);
    for (const other of others) if (!taken.has(other)) note(other, 'table-only', null, simpleString(other.type));
  };

  visit({ column: '', slot: schema.root, parent: undefined, table }, expand(schema));
  return { root: schema.node, matches, differences };
}

/** A name without its case and separators. */
export function foldedName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;
}
