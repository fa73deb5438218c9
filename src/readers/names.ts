import { NONE } from '../support/collections.js';
import { HOLE } from './queries/passage.js';
import type { Star } from './queries/query.js';
import type { Token } from './queries/tokens.js';
import type { Output, Relation } from './relation.js';
import { columnsOfStruct, hasQualifier } from './relation.js';
import type { Trace } from './trace.js';
import type { Mark, Traced } from './values.js';
import { computedFrom, fieldOfValue, isHeld, OPAQUE, oneOf, UNTYPED } from './values.js';

/** The columns that a name can mean. Those further out count only where the inner ones have no match. */
export interface NameScope {
  readonly relation: Relation;
  readonly outer: NameScope | undefined;
}

/** Finds `o.address.zip` as Spark does: in the innermost scope that has it, and there with the longest qualifier. */
export function resolveName(parts: readonly Token[], innermost: NameScope | undefined, trace: Trace): Traced {
  const [first] = parts as [Token];
  let gone: Output | undefined;
  let mayBeTaken = false;
  const undeclared: Mark[] = [];
  for (let scope = innermost; scope; scope = scope.outer) {
    const { columns, open } = scope.relation;
    trace.spend(columns.length);
    let wasHere = false;
    for (const { state, value } of columns) if (state === 'undeclared') undeclared.push(...value.marks);
    for (let length = Math.min(parts.length - 1, 3); length >= 0; length--) {
      const [written, name] = [parts.slice(0, length), parts[length] as Token];
      const matches = columns.filter(
        (column) =>
          column.name === name.text &&
          hasQualifier(column.qualifier, written) &&
          (length > 0 || column.state !== 'hidden'),
      );
      const found = matches.filter(({ state }) => state !== 'gone');
      if (found.length > 0)
        return mayBeTaken ? possibly(found, parts.slice(length), trace) : valueAt(found, parts.slice(length), trace);
      gone ??= matches[0];
      wasHere ||= matches.length > 0;
      if (!wasHere && length > 0 && open.some((qualifier) => hasQualifier(qualifier, written))) {
        trace.looseNames.push(...parts.slice(length));
        return OPAQUE;
      }
    }
    // Had a table beside it had the name too, the query would have been ambiguous before.
    mayBeTaken ||= open.length > 0 && !wasHere;
  }
  if (mayBeTaken || first.text.includes(HOLE)) trace.looseNames.push(...parts);
  else if (gone) trace.refuse(parts.find(({ text }) => text === gone.name) ?? first, first.line, gone.value.marks);
  else {
    trace.strayNames.push(first);
    trace.refuse(first, first.line, NONE);
  }
  return parts.slice(1).reduce((parent, field) => resolveField(parent, field, trace), {
    ...OPAQUE,
    marks: gone ? NONE : undeclared,
  } as Traced);
}

function valueAt(columns: readonly Output[], [name, ...fields]: readonly Token[], trace: Trace): Traced {
  const { line } = name as Token;
  if (columns.length > 1)
    trace.refuse(
      name as Token,
      line,
      columns.flatMap(({ namedBy }) => namedBy ?? NONE),
    );
  const value = columns.length === 1 ? (columns[0] as Output).value : oneOf(columns.map((column) => column.value));
  trace.touch(value, line);
  return fields.reduce((parent, field) => resolveField(parent, field, trace), value);
}

function possibly(columns: readonly Output[], [name, ...fields]: readonly Token[], trace: Trace): Traced {
  const { marks } = fields.reduce<Traced>(
    (parent, { text }) => ({ ...OPAQUE, marks: fieldOfValue(parent, text).marks }),
    oneOf(columns.map(({ value }) => value)),
  );
  for (const mark of marks.filter(isHeld)) trace.possibleUses.push({ mark, line: (name as Token).line });
  return OPAQUE;
}

export function resolveField(parent: Traced, field: Token, trace: Trace): Traced {
  if (field.text.includes(HOLE)) return computedFrom([parent]);
  const { type, marks } = fieldOfValue(parent, field.text);
  trace.touch({ type: UNTYPED, marks }, field.line);
  if (!type) trace.refuse(field, field.line, marks);
  return type ? { type, marks } : OPAQUE;
}

/** The columns of `*`, `o.*` or `address.*`. */
export function resolveStar({ at, qualifier, except }: Star, scope: NameScope, trace: Trace): Relation {
  const { columns, open } = scope.relation;
  const own = columns.filter(
    (column) => hasQualifier(column.qualifier, qualifier) && (qualifier.length > 0 || column.state !== 'hidden'),
  );
  const isOpen = open.some((each) => hasQualifier(each, qualifier));
  let all: Relation = { columns: own, open: isOpen ? [NONE] : NONE };
  if (qualifier.length > 0 && own.length === 0 && !isOpen) {
    const struct = resolveName(qualifier, scope, trace);
    if (!/^(struct|void)$/.test(struct.type.kind)) trace.refuse(at, at.line, struct.marks);
    if (struct.type.kind !== 'struct') trace.use(struct, at.line);
    all = columnsOfStruct(struct, at.line);
  }
  trace.spend(all.columns.length);
  const paths = except.map((name) => name.text.split('.').map((text) => ({ ...name, text })));
  for (const [index, path] of paths.entries())
    resolveName(path.length > 1 ? path : [except[index] as Token], { relation: all, outer: undefined }, trace);
  const dropped = new Set(except.map(({ text }) => text));
  const kept = all.columns.filter(({ name }) => !dropped.has(name));
  return {
    ...all,
    columns: kept.map((column) => ({
      ...column,
      line: at.line,
      state: column.state === 'hidden' ? undefined : column.state,
    })),
  };
}
