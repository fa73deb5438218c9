import type { ColumnOperations, Operation } from '../../diff/operations.js';
import type { Snapshot } from '../../mapping/snapshots/snapshot.js';
import { fieldNamed } from '../../mapping/spark/names.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import type { AtomicType, SparkType, StructField, StructType } from '../../mapping/spark/types.js';
import { childrenOf, columnsOf, fieldAt, isAtomic, isNumeric, typeAt } from '../../mapping/spark/types.js';
import { present } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { holdsAll } from '../sql/atom-conversion.js';
import { dotted, pathName } from '../sql/expressions.js';
import type { Storage } from '../target.js';
import { withHeldNotNull } from '../types.js';
import { EditedColumn } from './edited-column.js';

/** What is known of a table, and what its changed schemas do to it. */
export interface TableSchemas {
  readonly changes: readonly ColumnOperations[];
  /** The table's other schemas as the base has them, the latest first. */
  readonly others: readonly StructType[];
  /** All that write to it from now on, the changed ones included. */
  readonly writers: readonly StructType[];
  readonly snapshot: Snapshot | undefined;
  /** Whether one of `others` has a `$ref` that does not resolve, and so may have further columns. */
  readonly hasUnknownOthers: boolean;
}

/** Applies the operations of schemas to their table, and keeps those that the table needs. */
export class TableEditor {
  readonly before: StructType;
  readonly applied: Operation[] = [];
  readonly notes: string[] = [];
  /** What a reader must hear of, even if the table needs no statement. */
  readonly cautions: string[] = [];
  readonly removed: (readonly string[])[] = [];
  readonly unknown: (readonly string[])[] = [];
  private readonly root: EditedColumn;

  constructor(
    private readonly schemas: TableSchemas,
    private readonly storage: Storage,
  ) {
    const { changes, others, snapshot } = schemas;
    const [first, ...rest] = snapshot ? [snapshot.type] : present([...changes.map(({ before }) => before), ...others]);
    const merged = EditedColumn.of(first as StructType);
    for (const other of rest) merged.merge(other);
    this.before = this.asStored(merged.type) as StructType;
    this.root = EditedColumn.of(withHeldNotNull(this.before, storage.notNull));
    if (schemas.hasUnknownOthers && !snapshot) this.unknown.push([]);
    for (const change of changes) for (const operation of change.operations) this.apply(operation, change);
    // The rows of a schema that joins the table are NULL in the columns that it lacks or leaves optional.
    for (const { after } of changes.filter((change) => !change.before))
      for (const column of this.root.children)
        if (fieldNamed(after.fields, column.name)?.nullable ?? true)
          this.relax([this.root, column], [column.name], false);
  }

  get after(): StructType {
    return withHeldNotNull(this.root.type as StructType, this.storage.notNull);
  }

  private apply(operation: Operation, change: ColumnOperations): void {
    const columns = this.root.along(operation.path);
    const path = [...columns.slice(1).map(({ name }) => name), ...operation.path.slice(columns.length - 1)];
    const [column, parent] = [columns[path.length], columns[path.length - 1]];
    if (operation.kind === 'unknown') this.unknown.push(operation.path);
    // The table lags behind the old schema. What it lacks of the new one is added whole.
    else if (!column || !parent) this.addMissing(operation, path, columns, change);
    else if (operation.kind === 'add') {
      if (operation.fillFrom === undefined) this.notes.push(`The table has ${pathName(path)} already.`);
      else this.leaveUnfilled(path, operation.fillFrom);
      this.conform(column, operation.field.type, path);
    } else if (operation.kind === 'fill') this.leaveUnfilled(path, operation.source);
    else if (operation.kind === 'retype') this.conform(column, operation.to, path, operation.from);
    else if (operation.kind === 'remove') {
      this.removed.push(path);
      this.relax(columns, path, !(fieldAt(change.before, operation.path)?.nullable ?? false));
    } else if (operation.kind === 'relax') this.relax(columns, path, true);
    else if (operation.kind === 'rename') this.rename(operation, columns, path, change);
    else if (operation.kind === 'move') this.move(column, parent, operation.follows, path, change);
    else if (operation.kind === 'comment') {
      if (column.comment !== operation.text) this.applied.push({ ...operation, path });
      column.comment = operation.text;
    } else if (column.nullable && this.keepsNotNull(columns) && this.mayTighten(path)) {
      column.nullable = false;
      this.applied.push({ ...operation, path });
    }
  }

  /** Only the table's owner knows whether what a column holds may be overwritten. */
  private leaveUnfilled(path: readonly string[], source: string): void {
    this.cautions.push(
      `The table has ${pathName(path)} already, so it keeps its own values and gets none from ${code(source)}. Copy those that it needs.`,
    );
  }

  private rename(
    operation: Operation & { kind: 'rename' },
    columns: readonly EditedColumn[],
    path: readonly string[],
    change: ColumnOperations,
  ): void {
    const [parent, column] = columns.slice(-2) as [EditedColumn, EditedColumn];
    const { finalName } = operation;
    // A table that has a name which only the new schema brings has been through this chain already.
    if (
      finalName !== undefined &&
      fieldNamed(parent.children, finalName) &&
      !fieldAt(change.before, path.with(-1, finalName))
    )
      return;
    if (
      ![undefined, column].includes(fieldNamed(parent.children, operation.to)) ||
      (finalName === undefined && this.isStillWritten(path, operation.to, change))
    ) {
      this.cautions.push(
        `${pathName(path)} is not renamed, as the table has ${code(operation.to)} too or another schema still writes it. Its values stay where they are.`,
      );
      this.relax(columns, path, true);
      this.addMissing(operation, path, columns.slice(0, -1), change);
    } else if (column.name !== operation.to) {
      column.formerName ??= column.name;
      if (finalName === undefined)
        this.notes.push(
          `${code(operation.to)} takes the values of ${pathName(path.with(-1, column.formerName))}, as a rename.`,
        );
      column.name = operation.to;
      this.applied.push({ ...operation, path });
    }
  }

  private isStillWritten(path: readonly string[], newName: string, { after }: ColumnOperations): boolean {
    return (
      path.at(-1)?.toLowerCase() !== newName.toLowerCase() &&
      this.schemas.writers.some(
        (other) => other !== after && fieldAt(other, path) && !fieldAt(other, path.with(-1, newName)),
      )
    );
  }

  private addMissing(
    operation: Operation,
    path: readonly string[],
    columns: readonly EditedColumn[],
    { after }: ColumnOperations,
  ): void {
    const parent = columns.at(-1) as EditedColumn;
    const wanted = operation.kind === 'rename' ? path.with(-1, operation.to) : path;
    const here = wanted.slice(0, columns.length);
    const field = fieldAt(after, here);
    if (operation.kind === 'remove' || !field || parent.kind !== 'struct' || fieldNamed(parent.children, field.name))
      return;
    const own = operation.kind === 'add' && here.length === path.length ? operation : undefined;
    this.add(parent, own?.field ?? field, here, own?.follows, fieldNamed(parent.children, own?.fillFrom ?? ''));
    if (own?.mayReplace !== undefined)
      this.notes.push(
        `${pathName(here)} may be ${code(own.mayReplace)} under a new name, but a guess moves no values. To declare it, add \`x-renamed-from\` to the property.`,
      );
  }

  private add(
    parent: EditedColumn,
    field: StructField,
    path: readonly string[],
    wanted?: string | null,
    source?: EditedColumn,
  ): void {
    const previous = wanted === null ? null : fieldNamed(parent.children, wanted ?? '')?.name;
    const follows = previous === undefined ? (parent.children.at(-1)?.name ?? null) : previous;
    const fillFrom = source && !source.isNew ? source.name : undefined;
    // The stored values that fill a struct may lack what it requires.
    const holdsNotNull = this.storage.notNull === 'anywhere' && fillFrom === undefined;
    const type = withHeldNotNull(this.asStored(field.type), holdsNotNull ? 'anywhere' : 'nowhere');
    const added = { ...field, type, nullable: true };
    if (!field.nullable && this.storage.notNull !== 'nowhere')
      this.notes.push(`${pathName(path)} is required, but stays nullable, because stored rows lack it.`);
    parent.place(Object.assign(new EditedColumn(added), { isNew: true, fillFrom }), follows);
    this.applied.push({ kind: 'add', path, field: added, follows, fillFrom });
    if (fillFrom !== undefined)
      this.notes.push(`${pathName(path)} starts with the stored values of ${code(fillFrom)}, which stays.`);
  }

  /** Gives a column a type. `expected` is the type that the old schema gave it. */
  private conform(column: EditedColumn, wanted: SparkType, path: readonly string[], expected?: SparkType): void {
    const [from, to] = [column.type, this.asStored(wanted)];
    if (
      from.kind === to.kind &&
      !isAtomic(from) &&
      !(from.kind === 'map' && to.kind === 'map' && simpleString(from.key) !== simpleString(to.key))
    ) {
      for (const field of childrenOf(to)) {
        const child = fieldNamed(column.children, field.name);
        if (child) this.conform(child, field.type, [...path, child.name]);
        else this.add(column, field, [...path, field.name]);
      }
      return;
    }
    const isAsExpected = expected !== undefined && simpleString(from) === simpleString(this.asStored(expected));
    const isWideEnough =
      !isAsExpected && isNumeric(from) && isNumeric(to) && holdsAll(to as AtomicType, from as AtomicType);
    if (simpleString(from) === simpleString(to) || isWideEnough) return;
    // A snapshot does not tell that a string holds JSON text, and the old schema does.
    if (isAsExpected && from.kind === 'string')
      Object.assign(typeAt(this.before, this.storedPath(path)) ?? {}, expected);
    column.type = to;
    column.nullable ||= from.kind === 'void';
    this.applied.push({ kind: 'retype', path, from, to });
  }

  /** Not every form of a snapshot shows NOT NULL, so the old schema's word is enough. */
  private relax(columns: readonly EditedColumn[], path: readonly string[], wasRequired: boolean): void {
    const column = columns.at(-1) as EditedColumn;
    const isDone = this.applied.some((each) => each.kind === 'relax' && dotted(each.path) === dotted(path));
    const mayBeNotNull =
      !column.nullable || (wasRequired && this.schemas.snapshot !== undefined && this.keepsNotNull(columns, true));
    column.nullable = true;
    if (mayBeNotNull && !isDone) this.applied.push({ kind: 'relax', path });
  }

  private keepsNotNull(columns: readonly EditedColumn[], whateverAbove = false): boolean {
    const isFirm = ({ kind, nullable }: EditedColumn): boolean => kind === 'struct' && (whateverAbove || !nullable);
    return (
      this.storage.notNull === 'anywhere' || (this.storage.notNull === 'unnested' && columns.slice(0, -1).every(isFirm))
    );
  }

  /** A table that declares no NOT NULL at all is not copied to get one, and neither is one that others write NULL to. */
  private mayTighten(path: readonly string[]): boolean {
    const { snapshot, writers } = this.schemas;
    const isAllNullable = snapshot && [...columnsOf(snapshot.type)].every(({ field }) => field?.nullable !== false);
    const mayStay = !isAllNullable && writers.every((other) => fieldAt(other, path)?.nullable === false);
    if (!mayStay) this.notes.push(`${pathName(path)} is now required, but stays nullable in the table.`);
    return mayStay;
  }

  /** Columns that the schema lacks stay where they are, so a field moves only if it stands ahead of the one that it is to follow. */
  private move(
    column: EditedColumn,
    parent: EditedColumn,
    follows: string | null,
    path: readonly string[],
    { after }: ColumnOperations,
  ): void {
    const fields = childrenOf(typeAt(after, path.slice(0, -1)) as SparkType);
    const inSchema = parent.children.filter(({ name }) => fieldNamed(fields, name));
    const previous = follows === null ? null : fieldNamed(parent.children, follows)?.name;
    if (previous === undefined || (inSchema[inSchema.indexOf(column) - 1]?.name ?? null) === previous) return;
    parent.place(column, previous);
    this.applied.push({ kind: 'move', path, follows: previous });
  }

  private storedPath(path: readonly string[]): string[] {
    return this.root
      .along(path)
      .slice(1)
      .map(({ name, formerName }) => formerName ?? name);
  }

  private asStored(type: SparkType): SparkType {
    if (type.kind === 'array') return { ...type, element: this.asStored(type.element) };
    if (type.kind === 'map') return { ...type, key: this.asStored(type.key), value: this.asStored(type.value) };
    if (type.kind !== 'struct') return { ...this.storage.stored(type) };
    return { kind: 'struct', fields: type.fields.map((field) => ({ ...field, type: this.asStored(field.type) })) };
  }
}
