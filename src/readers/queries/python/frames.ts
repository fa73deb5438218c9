import { NONE, present } from '../../../support/collections.js';
import { HOLE, Passage } from '../passage.js';
import type { Plan } from '../plan.js';
import type { Query } from '../query.js';
import { joined, selecting, starAt } from '../query.js';
import { nameTokens } from '../tokens.js';
import type { Columns } from './columns.js';
import type { Ledger } from './ledger.js';
import { tableFrame } from './sources.js';
import type { CallArguments, ColumnValue, Frame, Value } from './values.js';
import { allArguments, argumentAt, argumentsOf, flattened, knownText, listValue, NOTHING, UNKNOWN } from './values.js';

/** A method of a DataFrame that is being called. */
interface FrameCall {
  readonly frame: Frame;
  readonly name: string;
  readonly args: CallArguments;
  readonly ledger: Ledger;
  readonly columns: Columns;
  /** The arguments, or else the given values, as columns. A string is a name. */
  named(values?: readonly (Value | undefined)[]): ColumnValue[];
  /** A string that names something else than a stored column, in lower case. */
  label(value: Value | undefined): string;
  /** The next DataFrame, which takes these columns and these other DataFrames. */
  next(build: (of: Query) => Query, uses?: readonly ColumnValue[], others?: Partial<Plan>): Frame;
}

/** Undefined for a call that cannot be followed. */
type Method = (call: FrameCall) => Value | undefined;

function select({ next }: FrameCall, items: readonly ColumnValue[]): Frame {
  return next((from) => ({ ...selecting(from, NONE), items, isFrame: true }), items);
}

function filter({ next }: FrameCall, uses: readonly ColumnValue[]): Frame {
  return next((of) => ({ kind: 'filter', of, uses: uses.map(({ expression }) => expression) }), uses);
}

function rename({ next, label, args }: FrameCall, pairs: readonly (readonly (Value | undefined)[])[]): Frame {
  const renames = pairs.map(([from, to]) => ({
    from: { kind: 'quoted', text: label(from), line: args.line } as const,
    to: to && label(to),
  }));
  return next((of) => ({ kind: 'edit', of, set: NONE, renames }));
}

function set({ next, label, named }: FrameCall, pairs: readonly (readonly (Value | undefined)[])[]): Frame {
  const items = pairs.flatMap(([name, value]) => named([value]).map((column) => ({ column, aliases: [label(name)] })));
  return next(
    (of) => ({ kind: 'edit', of, set: items.map(({ column, aliases }) => ({ ...column, aliases })), renames: NONE }),
    items.map(({ column }) => column),
  );
}

function entriesOfFirst({ args }: FrameCall): [Value, Value][] | undefined {
  const first = allArguments(args)[0];
  return first?.kind === 'dict' ? first.entries : undefined;
}

function everyColumn({ columns, ledger, args: { line } }: FrameCall): ColumnValue[] {
  return [columns.named(ledger.text([{ text: '*', line }]), line)];
}

/** The other side of a join or a union. One from elsewhere may be any table. */
function otherFrame({ args, ledger }: FrameCall): Frame {
  const other = argumentAt(args, 0, 'other') ?? UNKNOWN;
  return other.kind === 'frame' ? other : tableFrame(ledger, UNKNOWN, args.line);
}

function fill(call: FrameCall): Frame {
  const subset = argumentAt(call.args, 1, 'subset');
  const keys = entriesOfFirst(call)?.map(([key]) => key);
  const uses = call.named(keys ?? [subset]);
  call.ledger.explain(...allArguments(call.args));
  return filter(
    call,
    uses.map((column) => call.columns.operator('', [column], call.args.line)),
  );
}

function dropNulls(call: FrameCall): Frame {
  const uses = call.named([argumentAt(call.args, 2, 'subset')]);
  return filter(
    call,
    (uses.length > 0 ? uses : everyColumn(call)).map((column) => call.columns.operator('', [column], call.args.line)),
  );
}

function aggregate(call: FrameCall, items: readonly Value[]): Frame {
  return select(call, [...(call.frame.keys ?? NONE), ...call.named(items)]);
}

function agg(call: FrameCall): Frame {
  const applied = entriesOfFirst(call)?.map(([column, name]) =>
    call.columns.function(call.label(name), argumentsOf([column], call.args.line)),
  );
  return aggregate(call, applied ?? call.args.positional);
}

function create({ next, label, args, name }: FrameCall): Value {
  const isTemporary = /temp/i.test(name) && !name.includes('Global');
  const parts = nameTokens(label(allArguments(args)[0]), args.line).map(({ text }) => text);
  next((of) => of, NONE, { creates: { name: parts, columns: NONE, isTemporary } });
  return UNKNOWN;
}

/** All its columns leave Spark, or are stored. */
function sink({ next }: FrameCall): Value {
  next((of) => of);
  return UNKNOWN;
}

function passTo({ frame, args }: FrameCall): Value | undefined {
  const [body, ...others] = args.positional;
  return body?.kind === 'function'
    ? body.call({ ...args, positional: [{ ...frame, stage: undefined }, ...others] })
    : undefined;
}

function byName(methods: Readonly<Record<string, Method>>): ReadonlyMap<string, Method> {
  return new Map(
    Object.entries(methods).flatMap(([names, method]) => names.split(' ').map((name) => [name, method] as const)),
  );
}

const OF_FRAME = byName({
  select: (call) => select(call, call.named()),
  selectExpr: (call) =>
    select(
      call,
      flattened(call.args.positional).map((value) => call.columns.parsed(value, call.args.line)),
    ),
  // A condition must be a boolean, just as an operand of `&` must.
  'filter where': (call) =>
    filter(
      call,
      allArguments(call.args).map((value) =>
        call.columns.operator('&', [call.columns.parsed(value, call.args.line)], call.args.line),
      ),
    ),
  'orderBy sort sortWithinPartitions': (call) => filter(call, call.named(call.args.positional)),
  'repartition repartitionByRange': (call) =>
    filter(call, call.named(call.args.positional.filter(({ kind }, index) => index > 0 || kind !== 'unknown'))),
  withWatermark: (call) => filter(call, call.named([argumentAt(call.args, 0, 'eventTime')])),
  'distinct dropDuplicates drop_duplicates dropDuplicatesWithinWatermark': (call) =>
    filter(call, allArguments(call.args).length > 0 ? call.named() : everyColumn(call)),
  'limit offset cache persist unpersist checkpoint localCheckpoint coalesce sample': ({ frame }) => frame,
  hint({ frame, args }) {
    frame.plan.isInspected ||= args.positional.length > 1;
    return frame;
  },
  withColumn: (call) => set(call, [[argumentAt(call.args, 0, 'colName'), argumentAt(call.args, 1, 'col')]]),
  withColumns(call) {
    const entries = entriesOfFirst(call);
    return entries && set(call, entries);
  },
  withColumnRenamed: (call) =>
    rename(call, [[argumentAt(call.args, 0, 'existing'), argumentAt(call.args, 1, 'new') ?? UNKNOWN]]),
  withColumnsRenamed(call) {
    const entries = entriesOfFirst(call);
    return entries && rename(call, entries);
  },
  drop(call) {
    const values = flattened(call.args.positional);
    const bound = values.filter(
      (value): value is ColumnValue => value.kind === 'column' && value.expression.kind !== 'name',
    );
    // After a join, `drop(other.id)` leaves the `id` of this side, so such a name stays.
    if (bound.length > 0) filter(call, bound).plan.result = 'followed';
    call.ledger.explain(...values);
    return rename(
      call,
      values
        .filter((value) => !bound.includes(value as ColumnValue))
        .map((value) => [value.kind === 'column' ? call.ledger.text(value.snippets.slice(0, 1)) : value]),
    );
  },
  alias: ({ next, label, args }) =>
    next((of) => ({
      kind: 'alias',
      of,
      name: { kind: 'quoted', text: label(args.positional[0]), line: args.line },
      columns: NONE,
    })),
  toDF({ next, label, args }) {
    const names = flattened(args.positional).map(label);
    return names.includes(HOLE)
      ? undefined
      : next((of) => ({ kind: 'alias', of, name: starAt(args.line).at, columns: names }));
  },
  'join crossJoin'(call) {
    const { plan } = otherFrame(call);
    const keys = call.named([argumentAt(call.args, 1, 'on')]);
    const isByName = flattened([argumentAt(call.args, 1, 'on') ?? UNKNOWN]).every(({ kind }) => kind === 'text');
    const using = isByName
      ? keys.flatMap(({ expression }) => (expression.kind === 'name' ? expression.parts : []))
      : NONE;
    const on = isByName ? NONE : keys.map(({ expression }) => expression);
    const isFilter = /semi|anti/.test(call.label(argumentAt(call.args, 2, 'how')));
    return call.next((left) => ({ ...joined(left, { kind: 'plan', plan }, false), on, using, isFilter }), keys, {
      inputs: [plan],
    });
  },
  'union unionAll unionByName intersect intersectAll exceptAll subtract'(call) {
    const { plan } = otherFrame(call);
    const allowsMissing = (knownText(argumentAt(call.args, 1, 'allowMissingColumns') ?? NOTHING) ?? 'True') === 'True';
    const names = call.name === 'unionByName' ? (allowsMissing ? 'some' : 'all') : undefined;
    return call.next(
      (left) => ({
        kind: 'union',
        left,
        right: { kind: 'plan', plan },
        comparesRows: !call.name.startsWith('union'),
        byName: names,
      }),
      NONE,
      { inputs: [plan] },
    );
  },
  'groupBy groupby rollup cube': (call) => ({ ...call.frame, stage: 'grouped', keys: call.named() }),
  agg,
  fillna: fill,
  dropna: dropNulls,
  transform: passTo,
  'count isEmpty printSchema explain'({ next }) {
    next((of) => of, NONE, { result: 'followed' });
    return UNKNOWN;
  },
  'show display collect toPandas toArrow first head take tail toLocalIterator toJSON describe summary': sink,
  'createOrReplaceTempView createTempView registerTempTable createGlobalTempView createOrReplaceGlobalTempView': create,
  writeTo: create,
});

const OF_STAGE: Readonly<Record<NonNullable<Frame['stage']>, ReadonlyMap<string, Method>>> = {
  grouped: byName({
    agg,
    count: (call) =>
      aggregate(call, [
        call.columns.parsed(call.ledger.text([{ text: '1 AS count', line: call.args.line }]), call.args.line),
      ]),
    'sum avg mean min max': (call) =>
      call.args.positional.length > 0
        ? aggregate(
            call,
            call.args.positional.map((value) => call.columns.function(call.name, argumentsOf([value], call.args.line))),
          )
        : undefined,
    pivot(call) {
      const columns = call.named([argumentAt(call.args, 0, 'pivot_col')]);
      const values = argumentsOf(present([argumentAt(call.args, 1, 'values')]), call.args.line);
      return {
        ...call.frame,
        keys: [...(call.frame.keys ?? NONE), ...columns.map((column) => call.columns.method(column, 'isin', values))],
      };
    },
  }),
  na: byName({ fill, drop: dropNulls }),
  writer: byName({
    'format mode option options outputMode queryName trigger'({ frame, ledger, args }) {
      ledger.explain(...allArguments(args));
      return frame;
    },
    'partitionBy bucketBy sortBy clusterBy': (call) => ({ ...filter(call, call.named()), stage: 'writer' }),
    'save start parquet orc json csv text jdbc'(call) {
      call.ledger.explain(...allArguments(call.args));
      return sink(call);
    },
    'saveAsTable toTable table': create,
    insertInto({ next, label, args }) {
      const name = label(allArguments(args)[0]);
      const target: Query = { kind: 'table', name: nameTokens(name, args.line) };
      next((source) => ({ kind: 'insert', target, source, columns: NONE, fixed: NONE, isByName: false }), NONE, {
        text: { text: `into ${name} `, lineAt: () => args.line },
      });
      return UNKNOWN;
    },
    foreachBatch: (call) => passTo(call) && UNKNOWN,
  }),
};

/** Only a DataFrame has a method of one of these names. */
const DISTINCTIVE =
  /^(select|selectExpr|withColumn\w*|groupBy|orderBy|dropDuplicates|unionByName|crossJoin|withWatermark|create\w*TempView|where)$/;

/** Whether something from outside the file is a DataFrame, going by a call on it. */
export function looksLikeFrame(method: string, args: CallArguments): boolean {
  const takes = (kind: Value['kind']): boolean => flattened(allArguments(args)).some((value) => value.kind === kind);
  return (
    DISTINCTIVE.test(method) ||
    (OF_FRAME.has(method) && (takes('column') || takes('frame') || (method === 'filter' && takes('text'))))
  );
}

export function callOnFrame(frame: Frame, name: string, args: CallArguments, ledger: Ledger, columns: Columns): Value {
  const result = (frame.stage ? OF_STAGE[frame.stage] : OF_FRAME).get(name)?.({
    frame,
    name,
    args,
    ledger,
    columns,
    named: (values = allArguments(args)) => flattened(present(values)).map((value) => columns.named(value, args.line)),
    label: (value) => new Passage(ledger.snippetsOf(value, args.line)).text.toLowerCase(),
    next(build, uses = NONE, others = {}) {
      ledger.explain(...uses);
      return ledger.derive(frame, build, { gap: uses.find(({ gap }) => gap)?.gap, ...others });
    },
  });
  if (!result) ledger.escape(listValue([frame, ...(frame.keys ?? NONE), ...allArguments(args)]), args.line);
  return result ?? UNKNOWN;
}
