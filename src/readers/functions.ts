import { isAtomic } from '../mapping/spark/types.js';
import type { Application, Meaning } from './application.js';
import { each } from './application.js';
import { DBT_TESTS } from './dbt-tests.js';
import { fromJson, inJson, stepsOf } from './json-text.js';
import { replacementsIn, undoes } from './literals.js';
import type { Expression } from './queries/query.js';
import type { Family, Traced } from './values.js';
import {
  arrayOfValue,
  computedFrom,
  familyOf,
  isReached,
  mapOfValue,
  mixesFamilies,
  OPAQUE,
  oneOf,
  structOfValues,
  UNTYPED,
  widestOf,
} from './values.js';

function shallow({ marks }: Traced): Traced {
  return computedFrom([{ type: UNTYPED, marks: marks.filter(isReached) }]);
}

/** The parameters of a lambda: an element and its position, or a key and its value. */
function parametersOf(application: Application): Traced[] {
  const element = application.element(0);
  return application.argument(0).type.kind === 'map' ? [OPAQUE, element] : [element, OPAQUE];
}

const ATOMIC_TYPE = /^(tinyint|smallint|int|integer|bigint|long|float|double|decimal|boolean|date|timestamp)\b/;

/** For a function that leaves a plain value as it is, as far as a comparison goes. */
function computedOrKept(value: Traced): Traced {
  const others = computedFrom([{ ...value, marks: value.marks.filter((mark) => !isReached(mark)) }]);
  return { type: UNTYPED, marks: [...value.marks.filter(isReached), ...others.marks] };
}

function withNullsReplaced({ type, marks }: Traced): Traced {
  return {
    type,
    marks: marks.map((mark) => (mark.watch.change === 'nullability' ? { ...mark, isFiltered: true } : mark)),
  };
}

/** A `CASE` or an `if`. The result that has no test is that of `ELSE`. */
function choice(value: Traced, tests: readonly Expression[], results: readonly Expression[]): Traced {
  const { type, marks } = withNullsReplaced(value);
  const replacements = replacementsIn(tests, results);
  return { type, marks: marks.map((mark) => (undoes(replacements, mark) ? { ...mark, form: 'computed' } : mark)) };
}

/** Spark takes a number of days only as a byte, a short or an int. */
function requireDays({ refuse }: Application, days: Traced): void {
  if (/^(long|float|double|decimal)$/.test(days.type.kind)) refuse(days);
}

/** An argument that must be an atom, and of none of these families. */
function atomBut({ atom, refuse }: Application, index: number, ...refused: Family[]): Traced {
  const value = atom(index);
  if (refused.some((family) => family === familyOf(value.type))) refuse(value);
  return value;
}

function requireOneFamily({ refuse }: Application, values: readonly Traced[]): void {
  if (mixesFamilies(values.map(({ type }) => type))) values.forEach(refuse);
}

const MEANINGS: Readonly<Record<string, Meaning>> = {
  'first last first_value last_value any_value nth_value lag lead max_by min_by slice reverse shuffle array_compact': ({
    argument,
  }) => argument(0),
  'coalesce nvl ifnull': ({ common }) => withNullsReplaced(common(0)),
  nvl2: ({ common }) => withNullsReplaced(common(1)),
  case: ({ common, call }) => choice(common(0), call.clauses, call.args),
  if: ({ common, call }) => choice(common(1), call.args.slice(0, 1), call.args.slice(1)),
  'max min nullif greatest least': ({ common, whole }) => whole(common(0)),
  collect_set: ({ argument, whole }) => arrayOfValue(whole(argument(0))),
  'array_distinct sort_array'({ argument, element, whole }) {
    whole(element(0));
    return argument(0);
  },
  concat: (call) => (call.argument(0).type.kind === 'array' ? call.common(0) : computedFrom(each(call, call.argument))),
  'isnull isnotnull count map_keys map_contains_key': ({ argument }) => shallow(argument(0)),
  'size cardinality array_size': ({ element }) => shallow(element(0)),
  'element_at try_element_at get': ({ element, touch }) => touch(element(0)),
  map_values: ({ element }) => arrayOfValue(element(0)),
  flatten: ({ element }) => element(0),
  'collect_list array_agg array': ({ common }) => arrayOfValue(common(0)),
  named_struct(call) {
    const pairs = each(call, (index) => index).filter((index) => index % 2 === 0);
    return structOfValues(
      pairs.map((index) => ({ name: call.text(index) ?? `col${index / 2 + 1}`, value: call.argument(index + 1) })),
    );
  },
  transform: (call) => arrayOfValue(call.argument(1, ...parametersOf(call))),
  transform_values: (call) => mapOfValue(call.argument(1, ...parametersOf(call))),
  'exists forall': (call) => computedFrom([call.argument(1, ...parametersOf(call))]),
  'filter map_filter'(call) {
    call.argument(1, ...parametersOf(call));
    return call.argument(0);
  },
  array_sort({ argument, element, call }) {
    // Without a lambda, whole elements are compared.
    return call.args.length > 1
      ? oneOf([argument(0), shallow(argument(1, element(0), element(0)))])
      : computedFrom([argument(0)]);
  },
  zip_with: ({ argument, element }) => arrayOfValue(argument(2, element(0), element(1))),
  'aggregate reduce'({ argument, element }) {
    const total = computedFrom([argument(1), argument(2, argument(1), element(0))]);
    return computedFrom([total, argument(3, total)]);
  },
  'get_json_object variant_get try_variant_get': (call) => inJson(call, stepsOf(call.text(1))),
  'parse_json try_parse_json': (call) => ({ ...call.atom(0), type: UNTYPED }),
  from_json: fromJson,
  'upper lower'({ atom }) {
    const { marks } = computedOrKept(atom(0));
    return { type: UNTYPED, marks: marks.map((mark) => ({ ...mark, form: mark.form ?? 'folded' })) };
  },
  'trim ltrim rtrim': ({ atom }) => computedOrKept(atom(0)),
  cast: ({ argument, atom, text }) => computedOrKept(ATOMIC_TYPE.test(text(1) ?? '') ? atom(0) : argument(0)),
  '+'(call) {
    const [left, right] = [atomBut(call, 0, 'boolean'), atomBut(call, 1, 'boolean')];
    if (left.type.kind === 'date') requireDays(call, right);
    return { ...computedFrom([left, right]), type: widestOf([left, right]) ?? UNTYPED };
  },
  '* /'(call) {
    const values = [0, 1].map((index) => atomBut(call, index, 'boolean', 'moment'));
    return { ...computedFrom(values), type: (call.call.name === '*' && widestOf(values)) || UNTYPED };
  },
  'and or not': (call) => computedFrom(each(call, (index) => atomBut(call, index, 'number', 'moment'))),
  'round abs': (call) => computedFrom([atomBut(call, 0, 'boolean', 'moment')]),
  'sum avg': (call) => computedFrom([atomBut(call, 0, 'boolean')]),
  'date_format year month day hour dayofweek': (call) => computedFrom([atomBut(call, 0, 'boolean', 'number')]),
  '& sequence'(call) {
    for (const value of each(call, call.atom)) if (value.type.kind === 'double') call.refuse(value);
    return computedFrom(each(call, call.atom));
  },
  'date_add date_sub dateadd'(call) {
    // With a unit in front, it is another function.
    if (call.call.args.length === 2) requireDays(call, call.atom(1));
    return computedFrom(each(call, call.argument));
  },
  'in not_in'(call) {
    call.compare(call.argument(0), call.call.args.slice(1));
    requireOneFamily(call, each(call, call.argument));
    return computedFrom(each(call, call.argument));
  },
  array_contains({ argument, element, compare, call }) {
    compare(element(0), call.args.slice(1));
    return computedFrom([argument(0)]);
  },
  ...DBT_TESTS,
  '= <>'(application) {
    const { argument, common, refuse, compare, call } = application;
    const sides = [argument(0), argument(1)];
    for (const side of sides) compare(side, call.args);
    if (sides.every(({ type }) => type.kind !== 'void') && new Set(sides.map(({ type }) => isAtomic(type))).size > 1)
      sides.forEach(refuse);
    requireOneFamily(application, sides);
    common(0);
    return computedFrom(sides);
  },
  'to_json array_join map_entries'({ argument, refuse }) {
    const { type } = argument(0);
    if (isAtomic(type) && type.kind !== 'void' && type.kind !== 'variant') refuse(argument(0));
    return computedFrom([argument(0)]);
  },
  'like length substr substring split replace regexp_extract regexp_replace json_object_keys json_array_length to_date to_timestamp':
    ({ atom }) => computedFrom([atom(0)]),
};

const BY_NAME: ReadonlyMap<string, Meaning> = new Map(
  Object.entries(MEANINGS).flatMap(([names, meaning]) =>
    (names.startsWith('dbt ') ? [names] : names.split(' ')).map((name) => [name, meaning] as const),
  ),
);

/** Undefined for a function of which nothing is known but that it uses its arguments. */
export function meaningOf(name: string): Meaning | undefined {
  return BY_NAME.get(name);
}
