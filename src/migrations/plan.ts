import { attempt, DriftError } from '../errors.js';
import type { TargetName } from '../findings/finding.js';
import { formatCount, LIMITS } from '../limits.js';
import type { MappedSchema } from '../mapping/mapped-schema.js';
import { columnsOf } from '../spark/columns.js';
import { isSpellable } from '../sql/expressions.js';
import { type Heir, type Lineage, lineageOf } from '../sql/lineage.js';
import { planCopy } from '../targets/spark-copy.js';
import { FORMATS, type Format, pathName, refusalOf } from '../targets/spark-format.js';
import { code } from '../wording.js';
import { planAlter } from './alter.js';
import { manual, type Plan } from './migration.js';
import { planMonetdb } from './monetdb.js';

/** Plans for the whole table, as no finding can alone. Gives no plan where the table needs no change. */
export function plannerFor(
  before: MappedSchema,
  after: MappedSchema,
): (target: TargetName, table: string) => Plan | undefined {
  if (before.root.type.kind !== 'struct' || after.root.type.kind !== 'struct') return () => undefined;
  const lineage = attempt(() => lineageOf(before, after));
  if (!lineage || lineage instanceof DriftError)
    return () => manual(`the schema has more than ${formatCount(LIMITS.migratedColumns)} columns`);
  return (target, table) => {
    const format = FORMATS[target];
    const plan = format ? planOnSpark(lineage, format, table) : planMonetdb(lineage, table);
    if (plan.method === 'manual') return plan;
    return plan.statements.length > 0
      ? { ...plan, notes: [...plan.notes, ...assumptions(lineage, format)] }
      : undefined;
  };
}

function planOnSpark(lineage: Lineage, format: Format, table: string): Plan {
  const altered = planAlter(lineage, format, table);
  if (typeof altered !== 'string' && altered.statements.length === 0) return altered;
  const refusal = refusalOf(lineage.after, format);
  if (refusal) return manual(refusal);
  const copied = typeof altered === 'string' ? planCopy(lineage, format, table) : undefined;
  const plan = copied
    ? {
        ...copied,
        notes: [`The table is copied, because ${altered}.`, ...wideningNote(lineage, format), ...copied.notes],
      }
    : (altered as Plan);
  const sql = [...plan.statements, ...plan.checks.map((check) => check.sql)].join();
  const unspellable = [...columnsOf(lineage.before), ...columnsOf(lineage.after)].find(
    ({ field }) => field && !isSpellable(field.name) && sql.includes(field.name.replaceAll('`', '``')),
  );
  return unspellable ? manual(`SQL cannot spell the name ${code(unspellable.field?.name ?? '')}`) : plan;
}

function wideningNote(lineage: Lineage, { using }: Format): string[] {
  const wouldAlter =
    using === 'delta' && typeof planAlter(lineage, FORMATS['delta-widening'] as Format, '') !== 'string';
  return wouldAlter
    ? ['With `delta.enableTypeWidening` on the table, and the target `delta-widening`, it changes in place.']
    : [];
}

function assumptions({ after }: Lineage, format: Format | undefined): string[] {
  const ofColumns = [...columnsOf(after)].flatMap(({ path, field }) => {
    const { formerName, isUnfilled }: Partial<Heir> = field ?? {};
    if (formerName !== undefined) return [`${pathName(path)} takes the values of ${code(formerName)}, as a rename.`];
    return isUnfilled && format?.notNull !== 'nowhere'
      ? [`${pathName(path)} is required, but stays nullable, because stored rows lack it.`]
      : [];
  });
  return ['The table must have the columns of the old schema.', ...ofColumns];
}
