import { fieldNamed } from '../../mapping/spark/names.js';
import type { SparkType, StructType } from '../../mapping/spark/types.js';
import { childrenOf } from '../../mapping/spark/types.js';
import type { MigratedField } from '../sql/conversion.js';

/** A column of a table that is being changed. An array or a map has one child. */
export class EditedColumn {
  name: string;
  nullable: boolean;
  comment: string | undefined;
  /** Its name in the table as it is, once it has been renamed. Inside a new column, that of the field that fills it. */
  formerName: string | undefined;
  isNew = false;
  /** For a new column: the one beside it whose values it starts with. */
  fillFrom: string | undefined;
  children: EditedColumn[] = [];
  private shell: SparkType;

  constructor({ name, formerName, nullable, comment, type }: MigratedField) {
    this.name = name;
    this.formerName = formerName;
    this.nullable = nullable;
    this.comment = comment;
    this.shell = type;
    this.type = type;
  }

  static of(type: StructType): EditedColumn {
    return new EditedColumn({ name: '', nullable: false, type });
  }

  get kind(): SparkType['kind'] {
    return this.shell.kind;
  }

  get type(): SparkType {
    const { shell, children } = this;
    const [only] = children;
    if (shell.kind === 'struct') return { kind: 'struct', fields: children.map((child) => child.field) };
    if (!only) return shell;
    return shell.kind === 'map'
      ? { ...shell, value: only.type }
      : { kind: 'array', element: only.type, containsNull: only.nullable };
  }

  set type(type: SparkType) {
    this.shell = type;
    this.children = childrenOf(type).map((field) => new EditedColumn(field));
  }

  private get field(): MigratedField {
    const { name, nullable, comment, type, formerName, isNew, fillFrom } = this;
    return { name, nullable, type, formerName, isNew, fillFrom, ...(comment !== undefined && { comment }) };
  }

  /** Each column on the way, from this one. It is shorter than the path if the table lacks one of them. */
  along(path: readonly string[]): EditedColumn[] {
    const columns: EditedColumn[] = [this];
    for (const name of path) {
      const child = fieldNamed((columns.at(-1) as EditedColumn).children, name);
      if (!child) break;
      columns.push(child);
    }
    return columns;
  }

  /** Puts a field after another, or first, or last if that other is not there. */
  place(field: EditedColumn, follows: string | null): void {
    const others = this.children.filter((child) => child !== field);
    const previous = follows === null ? undefined : fieldNamed(others, follows);
    this.children = others.toSpliced(
      follows === null ? 0 : previous ? others.indexOf(previous) + 1 : others.length,
      0,
      field,
    );
  }

  /** Takes in the columns of another schema of the table. A column that one of them lacks is NULL in its rows. */
  merge(other: SparkType): void {
    if (other.kind !== this.kind) return;
    const fields = childrenOf(other);
    for (const child of this.children) child.nullable ||= fieldNamed(fields, child.name)?.nullable ?? true;
    for (const field of fields) {
      const own = fieldNamed(this.children, field.name);
      if (own) own.merge(field.type);
      else this.children.push(new EditedColumn({ ...field, nullable: true }));
    }
  }
}
