import { groupBy, NONE } from '../support/collections.js';
import type { Expressions } from './expressions.js';
import { fitByPosition, fitColumns, fitValues } from './fit.js';
import type { NameScope } from './names.js';
import type { Action, Insert, Modify } from './queries/query.js';
import type { Output, Relation } from './relation.js';
import { sideBySide, visibleColumns } from './relation.js';
import type { Trace } from './trace.js';

function alone(relation: Relation): NameScope {
  return { relation, outer: undefined };
}

export function traceInsert(
  insert: Insert,
  target: Relation,
  source: Relation,
  expressions: Expressions,
  trace: Trace,
): void {
  for (const { value, line } of source.columns) trace.use(value, line);
  expressions.use(
    insert.fixed.map((name) => ({ kind: 'name', parts: [name] })),
    alone(target),
  );
  if (insert.isByName) {
    // A source whose columns are not known may have any of the target's.
    if (source.open.length > 0) for (const { value, line } of target.columns) trace.use(value, line);
    for (const from of visibleColumns(source)) {
      const { name, line, namedBy = NONE } = from;
      const column = target.columns.find((each) => each.name === name);
      if (column) trace.use(column.value, line);
      if (column?.state === 'gone') trace.refuse(insert, line, column.value.marks);
      else if (!column && target.open.length === 0) trace.refuse(insert, line, namedBy);
      // By name, a struct may lack a field of the table's, and may not have one more.
      const marks = from.value.marks.filter(({ watch }) => watch.change === 'addition');
      if (column && marks.length > 0) fitValues(insert, column.value, { ...from.value, marks }, line, 'write', trace);
    }
    return;
  }
  const listed = insert.columns.map(
    (name): Output => ({
      name: '',
      value: expressions.resolve(name, alone(target)),
      qualifier: NONE,
      line: expressions.lineOf(name),
    }),
  );
  const unfixed = target.columns.filter(({ name }) => !insert.fixed.some(({ text }) => text === name));
  const written = listed.length > 0 ? { columns: listed, open: NONE } : { ...target, columns: unfixed };
  for (const { value, line } of written.columns) trace.use(value, line);
  fitByPosition(insert, written, source, 'write', trace);
}

export function traceModify(
  { actions }: Modify,
  target: Relation,
  source: Relation,
  expressions: Expressions,
  trace: Trace,
): void {
  for (const action of actions) {
    expressions.use(action.uses, alone({ both: sideBySide(target, source), target, source }[action.sees]));
    if (action.writes === 'star') traceStarWrite(action, target, source, trace);
    else expressions.use(action.writes, alone(target));
  }
}

/** `UPDATE SET *` and `INSERT *` need each of the target's columns in the source. */
function traceStarWrite(site: Action, target: Relation, source: Relation, trace: Trace): void {
  for (const { value, line } of [...target.columns, ...(target.open.length > 0 ? source.columns : NONE)])
    trace.use(value, line);
  const byName = groupBy(source.columns, ({ name }) => name);
  for (const column of visibleColumns(target)) {
    const [from] = byName.get(column.name) ?? NONE;
    if (from) trace.use(from.value, from.line);
    if (from && from.state !== 'gone') fitColumns(site, column, from, 'write', trace);
    else if (source.open.length === 0 || from)
      trace.refuse(site, (from ?? column).line, from?.value.marks ?? column.namedBy ?? NONE);
  }
}
