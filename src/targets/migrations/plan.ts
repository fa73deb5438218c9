import { backquote } from '../../mapping/spark/names.js';
import { joinTableName, tableNameParts } from '../../mapping/spark/table-name.js';
import { columnsOf, fieldAt } from '../../mapping/spark/types.js';
import { unique, uniqueBy } from '../../support/collections.js';
import { code, listOf, plural, printable } from '../../support/wording.js';
import { sqlNameOf } from '../index.js';
import { dotted, isSpellable, pathName, UNNAMED_TABLE } from '../sql/expressions.js';
import type { Steps, TableChange, Target, TargetName } from '../target.js';
import type { TableSchemas } from './apply.js';
import { TableEditor } from './apply.js';

const MAX_NAMED_COLUMNS = 5;

export interface TableToMigrate extends TableSchemas {
  /** What `tables` calls it. */
  readonly name: string | null;
  /** Whether a name is that of another table, and so none for a copy. */
  isTaken(name: string): boolean;
}

/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
export function planMigration(table: TableToMigrate, target: Target): MigrationPlan | undefined {
  const { storage, migrations } = target;
  const editor = new TableEditor(table, storage);
  const { before, after, applied, unknown, cautions } = editor;
  const change: TableChange = {
    table: sqlNameOf(table.name, target),
    before,
    after,
    operations: applied,
    snapshot: table.snapshot,
  };
  const gone = uniqueBy(editor.removed, dotted).filter((path) => !table.writers.some((other) => fieldAt(other, path)));
  if (applied.length + gone.length + cautions.length === 0) return undefined;

  const firstToCopy = applied
    .map((operation) => ({ operation, why: migrations.whyCopyIsNeeded(operation, change) }))
    .find(({ why }) => why);
  const need = firstToCopy && `${pathName(firstToCopy.operation.path)} ${firstToCopy.why}`;
  const unknownParts = unknown.length > 0 && `the schema does not tell all that is in ${listed(unknown)}`;
  if (need && unknownParts)
    return manual(`${need}, and ${unknownParts}, so a copy could lose columns. Make each \`$ref\` there resolve`);
  const refusal = applied.length > 0 && storage.refusalOf(after);
  if (refusal) return manual(refusal);
  const opaque =
    need &&
    [...columnsOf(after)].find(
      ({ type }) => 'foreignName' in type && /udt$|^(vector|matrix)$/.test(type.foreignName ?? ''),
    );
  if (opaque) return manual(`${need}, and SQL cannot spell the type of ${pathName(opaque.path)}`);

  const copy = need ? sqlNameOf(copyNameOf(table), target) : undefined;
  const obstacle = copy ? undefined : migrations.obstacleTo?.(change);
  if (obstacle) return manual(obstacle);
  const steps = copy ? migrations.copy(change, copy) : migrations.alter(change);
  if (steps.statements.length + gone.length + cautions.length === 0) return undefined;
  const sql = [...steps.statements, ...steps.checks.map((check) => check.sql)].join();
  const unspellable = [...columnsOf(before), ...columnsOf(after)].find(
    ({ field }) => field && !isSpellable(field.name) && sql.includes(backquote(field.name)),
  );
  if (unspellable) return manual(`SQL cannot spell the name ${code(unspellable.field?.name ?? '')}`);

  const notes = [
    ...(need ? [`The table is copied, because ${need}.`] : []),
    ...(steps.statements.length > 0 ? steps.notes : []),
    ...(steps.statements.length + cautions.length === 0 ? ['The table needs no statement.'] : []),
    ...(unknownParts ? [`Nothing is changed where it is unknown: ${unknownParts}.`] : []),
    ...unique([...cautions, ...editor.notes]),
    ...gone.map((path) =>
      `${pathName(path)} stays in the table, and is NULL from now on. ${path.every(isSpellable) ? migrations.dropping(path, copy ?? change.table) : ''}`.trim(),
    ),
  ];
  return { method: copy ? 'copy' : 'alter', ...(copy && { copy }), ...steps, notes };
}

/** `sales.orders_v2` for `sales.orders`, or the next number that no table has. */
function copyNameOf({ name, isTaken }: TableToMigrate): string {
  const parts = tableNameParts(name ?? UNNAMED_TABLE);
  for (let version = 2; ; version++) {
    const copy = joinTableName(parts.with(-1, `${parts.at(-1)}_v${version}`));
    if (!isTaken(copy)) return copy;
  }
}

export function listed(paths: readonly (readonly string[])[]): string {
  const names = unique(paths.map((path) => (path.length === 0 ? 'the root' : pathName(path))));
  return listOf([
    ...names.slice(0, MAX_NAMED_COLUMNS),
    ...(names.length > MAX_NAMED_COLUMNS ? [plural(names.length - MAX_NAMED_COLUMNS, 'other')] : []),
  ]);
}

export interface MigrationPlan extends Steps {
  /** `manual` has no statements, and its notes say why. */
  readonly method: 'alter' | 'copy' | 'manual';
  /** For a copy: the new table. */
  readonly copy?: string;
}

/** What takes one table from its old schemas to the new ones, on one target. */
export interface Migration extends MigrationPlan {
  /** The first of its schemas that changed. */
  readonly file: string;
  readonly pointer?: string;
  readonly name?: string;
  /** The addresses of all that did. Absent only in a report that release 0.1 wrote. */
  readonly schemas?: readonly string[];
  readonly target: TargetName;
  readonly table: string;
  /** The whole script: notes, checks and statements. */
  readonly sql: string;
}

export function manual(reason: string): MigrationPlan {
  return { method: 'manual', notes: [`No statements can be written, because ${reason}.`], checks: [], statements: [] };
}

/** Text that stays a comment: tools split scripts at semicolons and pair up quotes, and Spark substitutes `${…}`. */
export function comment(text: string): string {
  const inert = printable(text)
    .replaceAll("'", '’')
    .replace(/[;"]|\$(?=\{)|#(?=#)|\\$/g, '?');
  return `-- ${inert}`;
}

/** No comment follows the last statement, so that each part between two semicolons is a statement. */
export function printScript(
  { notes, checks, statements }: MigrationPlan,
  addresses: readonly string[],
  target: TargetName,
  table: string,
): string {
  const isUnnamed = table === UNNAMED_TABLE && statements.length > 0;
  const naming = isUnnamed
    ? [`${UNNAMED_TABLE} stands for the table. Name it under \`tables\` in the config file.`]
    : [];
  return `${[
    [`Migration for ${listOf(addresses.slice(0, 10).map(code))} on ${target}.`, ...naming, ...notes]
      .map(comment)
      .join('\n'),
    ...checks.map(({ text, sql }) => `${comment(text)}\n${sql};`),
    ...(statements.length > 0 ? [statements.map((statement) => `${statement};`).join('\n')] : []),
  ].join('\n\n')}\n`;
}
