import { retypingOf } from '../../diff/retyping.js';
import type { Mapped, Slot } from '../../mapping/graph.js';
import { isUnknown, slotsOf } from '../../mapping/graph.js';
import { groupBy, lazy, NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import type { Schema } from '../inventory/schema.js';
import { idOf, mapProjectSchema } from '../inventory/schema.js';

/** One schema of a table, as one side or both have it. */
export interface TableSchema {
  /** The same for the old and the new text of one schema. */
  readonly id: string;
  readonly schema: Schema;
  /** The base has it so. */
  readonly isOld: boolean;
  /** The head has it so, or has nothing in its place. */
  readonly isCurrent: boolean;
}

export type Direction = 'back' | 'ahead';

interface ColumnInSchema {
  readonly member: TableSchema;
  readonly position: number;
  readonly slot: Slot;
}

/** The members that have one column. Those of its children are worked out when first asked for. */
interface TableColumn {
  readonly holders: readonly ColumnInSchema[];
  children?: ReadonlyMap<string, TableColumn>;
}

/** The schemas whose rows share a table, with the oldest version first. */
export class Table {
  private readonly positions = lazy(() => new Map(this.members.map(({ id }, position) => [id, position])));
  private readonly root = lazy(
    (): TableColumn => ({
      holders: this.members.flatMap((member, position) => {
        const slot = orUndefined(() => mapProjectSchema(member.schema).root);
        return slot ? { member, position, slot } : [];
      }),
    }),
  );

  constructor(readonly members: readonly TableSchema[]) {}

  /**
   * The nearest other schema that gives a column a type at the head. Looking ahead, it must have had the column at the
   * base too, so that two schemas which both bring it in are held against each other once.
   */
  nearestWith(names: readonly string[], schema: Schema, direction: Direction): ColumnInSchema | undefined {
    const id = idOf(schema);
    const own = this.positions().get(id) ?? this.members.length;
    const holders = this.schemasWith(names);
    const isOther = ({ member }: ColumnInSchema): boolean => member.isCurrent && member.id !== id;
    if (direction === 'back') return holders.findLast((holder) => holder.position < own && isOther(holder));
    return holders.find(
      (holder, index) =>
        holder.position > own &&
        isOther(holder) &&
        (holder.member.isOld || holders[index - 1]?.member.id === holder.member.id),
    );
  }

  earlierThan(schema: Schema): Schema[] {
    const id = idOf(schema);
    return this.members
      .slice(0, this.positions().get(id))
      .flatMap((member) => (member.isCurrent && member.id !== id ? member.schema : []));
  }

  laterThan(schema: Schema): Schema[] {
    const own = this.positions().get(idOf(schema)) ?? this.members.length;
    return this.members.slice(own + 1).flatMap((member) => (member.isCurrent ? member.schema : []));
  }

  /** Whether another schema at the base gave the column this type already. */
  hadType(names: readonly string[], type: Mapped, schema: Schema): boolean {
    return this.schemasWith(names).some(
      ({ member, slot }) => member.isOld && member.id !== idOf(schema) && !retypingOf(slot.type, type),
    );
  }

  schemasWith(names: readonly string[]): readonly ColumnInSchema[] {
    let column: TableColumn | undefined = this.root();
    for (const name of names) {
      column.children ??= childrenOf(column);
      // Spark finds a column whatever its case.
      column = column.children.get(name.toLowerCase());
      if (!column) return NONE;
    }
    return column.holders;
  }
}

function childrenOf({ holders }: TableColumn): Map<string, TableColumn> {
  const below = holders.flatMap((holder) => {
    const slots = orUndefined(() => slotsOf(holder.slot.type).filter(({ type }) => !isUnknown(type))) ?? NONE;
    return slots.map((slot) => ({ ...holder, slot }));
  });
  return new Map(
    [...groupBy(below, ({ slot }) => slot.name.toLowerCase())].map(([name, alike]) => [name, { holders: alike }]),
  );
}
