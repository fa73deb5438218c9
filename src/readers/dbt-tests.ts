import { parseDdl } from '../mapping/spark/parse-ddl.js';
import { simpleString } from '../mapping/spark/print-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { columnsOf } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import type { Meaning } from './application.js';
import { isSameValue, literalsAmong } from './literals.js';
import type { Mark, Traced } from './values.js';
import { ownMarks, UNSETTLED } from './values.js';
import type { Watch } from './watch.js';

/** A condition on the way may keep the values out that a test refuses. */
function sureMarks(value: Traced, change: Watch['change']): Mark[] {
  return ownMarks(value).filter((mark) => mark.watch.change === change && !mark.isFiltered);
}

/** What dbt's tests and contracts ask of a column, as functions that no SQL can name. */
export const DBT_TESTS: Readonly<Record<string, Meaning>> = {
  'dbt not_null'({ argument, reject }) {
    const marks = sureMarks(argument(0), 'nullability');
    if (marks.length > 0) reject(marks);
    return argument(0);
  },
  'dbt accepted_values'({ argument, call, reject }) {
    const accepted = literalsAmong(call.args);
    const isRefused = (mark: Mark): boolean =>
      (mark.watch.values?.arriving ?? NONE).some((value) => !accepted.some((each) => isSameValue(mark, each, value)));
    const marks = sureMarks(argument(0), 'value-added').filter(isRefused);
    if (marks.length > 0) reject(marks);
    return argument(0);
  },
  'dbt data_type'({ argument, text, refuse }) {
    const { type } = argument(0);
    const declared = orUndefined(() => parseDdl(text(1) ?? ''));
    const isKnown = type !== UNSETTLED && [...columnsOf(type)].every((column) => column.type.kind !== 'void');
    // dbt compares no precision and no scale.
    const spelt = (each: SparkType): string =>
      simpleString(each)
        .toLowerCase()
        .replace(/\([\d,]+\)/g, '');
    if (declared && isKnown && spelt(declared) !== spelt(type))
      refuse({ type, marks: argument(0).marks.map((mark) => ({ ...mark, rest: NONE })) });
    return argument(0);
  },
};
