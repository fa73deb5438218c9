import type { SparkType } from '../mapping/spark/types.js';
import { isAtomic } from '../mapping/spark/types.js';
import type { Output, Relation } from './relation.js';
import { changesInCount, columnsOfStruct, visibleColumns } from './relation.js';
import type { Trace } from './trace.js';
import type { Traced } from './values.js';
import { elementOfValue, isReached, mixesFamilies } from './values.js';

/** `union` makes one type of two. `write` stores the second in a column of the first. */
type Purpose = 'union' | 'write';

/** Refuses columns that are matched by position and do not go together. With unknown columns on a side, nothing is sure. */
export function fitByPosition(site: object, first: Relation, second: Relation, purpose: Purpose, trace: Trace): void {
  if (first.open.length + second.open.length > 0) return;
  const [left, right] = [visibleColumns(first), visibleColumns(second)];
  if (left.length !== right.length) {
    const [shorter, longer] = left.length < right.length ? [first, second] : [second, first];
    const blamed = changesInCount(shorter, longer);
    const column = [...shorter.columns, ...longer.columns].find(({ value }) =>
      value.marks.some((mark) => blamed.includes(mark)),
    );
    trace.refuse(site, column?.line ?? 1, blamed);
    return;
  }
  for (const [index, column] of left.entries()) fitColumns(site, column, right[index] as Output, purpose, trace);
}

export function fitColumns(site: object, first: Output, second: Output, purpose: Purpose, trace: Trace): void {
  fitValues(site, first.value, second.value, second.value.marks.length > 0 ? second.line : first.line, purpose, trace);
}

export function fitValues(
  site: object,
  first: Traced,
  second: Traced,
  line: number,
  purpose: Purpose,
  trace: Trace,
): void {
  const visit = (left: Traced, right: Traced): void => {
    trace.spend(left.marks.length + right.marks.length);
    const [one, other] = [left.type, right.type];
    if (one === other) return;
    // A struct must have as many fields as its counterpart, so beside an unknown type each of them counts.
    if (one.kind === 'void' || other.kind === 'void') trace.use(one.kind === 'void' ? right : left, line);
    else if (one.kind === 'struct' && other.kind === 'struct') {
      const [lefts, rights] = [columnsOfStruct(left, line), columnsOfStruct(right, line)];
      if (one.fields.length !== other.fields.length)
        trace.refuse(
          site,
          line,
          one.fields.length < other.fields.length ? changesInCount(lefts, rights) : changesInCount(rights, lefts),
        );
      else
        for (const [index, { value }] of visibleColumns(lefts).entries())
          visit(value, (rights.columns[index] as Output).value);
    } else if (one.kind === other.kind && !isAtomic(one))
      visit(elementOfValue(left) as Traced, elementOfValue(right) as Traced);
    else if (clash(one, other, purpose)) {
      const marks = [...left.marks, ...right.marks];
      trace.refuse(site, line, marks);
      trace.blame(
        site,
        line,
        marks.filter((mark) => mark.watch.change === 'order' && isReached(mark)),
      );
    }
  };
  visit(first, second);
}

/** Only what every release and table format refuses. Whether text converts depends on the settings. */
function clash(first: SparkType, second: SparkType, purpose: Purpose): boolean {
  if (!isAtomic(first) || !isAtomic(second)) return purpose === 'union' || first.kind !== 'string';
  return purpose === 'union' && mixesFamilies([first, second]);
}
