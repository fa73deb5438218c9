import { hintAt, isHint } from '../../mapping/hints.js';
import {
  changedOptions,
  INTEGER_MODES,
  type MappingOptions,
  NAME_MODES,
  TUPLE_MODES,
  type TypeRule,
  UNION_MODES,
} from '../../mapping/options.js';
import { simpleString } from '../../mapping/spark/print-ddl.js';
import { isAtomic } from '../../mapping/spark/types.js';
import { maxBy, NONE, present, unique, uniqueBy } from '../../support/collections.js';
import type { ColumnDifference } from './columns.js';
import { isFailure, type Match, type TableComparison } from './columns.js';

export interface Fit {
  readonly options: MappingOptions;
  /** One for each table. */
  readonly comparisons: readonly TableComparison[];
}

const MAX_TRIED_RULES = 20;

/** How many of the tables have no difference of that kind. */
function tablesWithout({ comparisons }: Fit, isCounted: (difference: ColumnDifference) => boolean): number {
  return comparisons.filter(({ differences }) => !differences.some(isCounted)).length;
}

/** A column that differs as a whole hides all that is in it, so what counts is how many columns agree. */
function mismatchesOf({ comparisons }: Fit): number {
  const [matches, differences] = [
    comparisons.flatMap((each) => each.matches),
    comparisons.flatMap((each) => each.differences),
  ];
  return (
    differences.filter(isFailure).length +
    matches.filter(({ table }) => !table).length +
    differences
      .filter(({ kind }) => kind === 'type')
      .reduce((sum, { table }) => sum + (table?.match(/[:<]/g)?.length ?? 0), 0)
  );
}

/** The options that leave the fewest differences, and among those the nearest to the present ones. */
export function bestFit(present: Fit, tryWith: (options: MappingOptions) => Fit | undefined, takesPins: boolean): Fit {
  const start = present.options;
  const scoreOf = (fit: Fit | undefined): number =>
    fit ? -mismatchesOf(fit) * 100 - changedOptions(start, fit.options).length : Number.NEGATIVE_INFINITY;
  let fit = present;
  const tables = present.comparisons.length;
  if (tablesWithout(present, isFailure) < tables) {
    const combinations = INTEGER_MODES.flatMap((integers) =>
      UNION_MODES.flatMap((unions) =>
        TUPLE_MODES.flatMap((tuples) =>
          NAME_MODES.map((names) => ({ ...start, mapping: 'standard' as const, integers, unions, tuples, names })),
        ),
      ),
    );
    // Only the scores are kept, since a fit holds every column of every table.
    const chosen = maxBy(combinations, (options) => scoreOf(tryWith(options)));
    fit = withRules((chosen && tryWith(chosen)) ?? present, tryWith, takesPins);
    // The mappings of other tools read no pin, so they must fit most tables whole.
    for (const mapping of ['snowplow', 'json2spark'] as const) {
      const mimic = tryWith({ ...start, mapping });
      if (mimic && tablesWithout(mimic, isFailure) > tables / 2 && scoreOf(mimic) > scoreOf(fit)) fit = mimic;
    }
  }
  const alikeInNulls = (each: Fit): number => tablesWithout(each, ({ kind }) => kind === 'nullability');
  const allNullable = alikeInNulls(fit) < tables ? tryWith({ ...fit.options, nullable: 'all' }) : undefined;
  return allNullable && alikeInNulls(allNullable) > alikeInNulls(fit) ? allNullable : fit;
}

/** Adds each rule that the differing columns suggest and that helps. One for a whole JSON type must help twice, unless no pin could do instead. */
function withRules(start: Fit, tryWith: (options: MappingOptions) => Fit | undefined, takesPins: boolean): Fit {
  const suggested = start.comparisons
    .flatMap(({ differences }) => differences)
    .flatMap(({ kind, at }) => (kind === 'type' ? [...rulesFor(at), ...(takesPins ? NONE : narrowRulesFor(at))] : []));
  const isBroad = ({ when }: TypeRule): boolean => 'type' in when;
  // A rule that goes by a column's prose is the last resort.
  const rankOf = (rule: TypeRule): number =>
    'title' in rule.when || 'description' in rule.when
      ? 2 * Number(!isHint('title', rule.when.title))
      : Number(isBroad(rule));
  const rules = uniqueBy(suggested, (rule) => JSON.stringify(rule)).sort(
    (first, second) => rankOf(first) - rankOf(second),
  );
  return rules.slice(0, MAX_TRIED_RULES).reduce((fit, rule) => {
    const { formats, types } = fit.options;
    const { format } = rule.when;
    const isFormat = typeof format === 'string' && !rule.type.includes('{');
    const change = isFormat
      ? { formats: { ...formats, [format]: rule.type } }
      : { types: isBroad(rule) ? [...types, rule] : [rule, ...types] };
    const next = tryWith({ ...fit.options, ...change });
    return next && mismatchesOf(fit) - mismatchesOf(next) > Number(takesPins && isBroad(rule)) ? next : fit;
  }, start);
}

function rulesFor({ slot, table }: Match): TypeRule[] {
  const { type: mapped } = slot;
  if (mapped.kind !== 'atom' || !table || !isAtomic(table)) return [];
  const type = simpleString(table);
  const hint = hintAt(slot, mapped);
  if (hint) return [hint.type === type ? hint.rule : { when: hint.rule.when, type }];
  const keyword = mapped.origin.find(({ key }) => key === 'format') ?? mapped.origin.find(({ key }) => key === 'type');
  const names = [keyword?.value ?? []].flat().filter((name) => name !== 'null');
  return keyword && names.length === 1 ? [{ when: { [keyword.key]: String(names[0]) }, type }] : [];
}

/** Where no pin reaches the table, any keyword that sets a column apart from its kind can carry its type. */
function narrowRulesFor({ slot, table }: Match): TypeRule[] {
  if (slot.type.kind !== 'atom' || !table || !isAtomic(table)) return [];
  const schemas = unique(present([slot.node, ...slot.refs.map(({ target }) => target)]));
  const keywords = schemas
    .flatMap((schema) => schema.members())
    .filter(({ key }) => /^(multipleOf|pattern|title|description|x-.*)$/.test(key));
  return keywords.map(({ key, value }) => ({ when: { [key]: value }, type: simpleString(table) }));
}
