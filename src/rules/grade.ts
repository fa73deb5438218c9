import { type Change, columnName, lastStep } from '../diff/change.js';
import { ddlOf, labelOf, named, propertyOf } from '../diff/column-types.js';
import type { Resolver } from '../documents/resolver.js';
import { code } from '../support/wording.js';
import { sqlNameOf } from '../targets/index.js';
import type { Level, TableEffect, TargetName } from '../targets/target.js';
import { type Counterparts, findCause } from './cause.js';
import type { Edit } from './edits.js';
import { isRetyping, ruleOf } from './entries/index.js';
import type { Rule, RuleContext } from './entries/rule.js';
import { edit } from './entries/rule.js';
import { keepBySplitting } from './entries/type-rules.js';
import { ExampleChecker } from './examples/checker.js';
import { findExample } from './examples/example.js';
import { type Advice, type Finding, fingerprintOf, type RuleId, worstLevel } from './finding.js';
import { afterOptionChange, optionAdvice } from './option-advice.js';

export type RuleLevels = Readonly<Partial<Record<RuleId, Level | 'off'>>>;

interface GraderOptions extends RuleContext {
  readonly targets: readonly TargetName[];
  readonly levels: RuleLevels;
  readonly typesFrom: string | undefined;
  /** Under `mapping: snowplow`, whose loader takes no change of type whatever the table could. */
  readonly hasFixedTypes: boolean;
}

/** How another schema of the same table stands to one that changed: as a version of it, side by side, or as a snapshot. */
export type SiblingRelation = 'earlier' | 'later' | 'beside' | 'snapshot';

const SIBLING_SENTENCES: Readonly<Record<SiblingRelation, string>> = {
  earlier: 'had this column, and its rows still hold the old type.',
  later: 'is a later version in the same table, and reads this column with its own type.',
  snapshot: 'shows that the table has this column already, with the first type.',
  beside: 'writes this column of the same table with the first type.',
};

/** The comparison that a change came from. */
export interface ChangeSource {
  /** Tells the schema from all others. */
  readonly identity: string;
  /** For a clash with another schema of the table: that schema, and the change that leads from its type to this one's. */
  readonly sibling?: { readonly address: string; readonly relation: SiblingRelation; readonly edit: Change };
  readonly counterparts: Counterparts;
  /** Resolves the `$ref`s of the old side. */
  readonly resolver: Resolver;
  /** What `tables` calls the schema's table. */
  readonly table: string | null;
  /** The table keeps the event in one column, so SQL on the event's own fields would not run. */
  readonly isInColumn: boolean;
}

interface TargetLevels {
  readonly targets: Finding['targets'];
  readonly tableAdvice: readonly Advice[];
  /** Why tables take it worse than Spark does. */
  readonly objections: ReadonlySet<string>;
}

const LOADER_REFUSAL: TableEffect = {
  level: 'breaking',
  objection: "Snowplow's loader merges no two types, so rows of the new version go to a recovered column.",
};

/** Turns changes into findings. */
export class Grader {
  private readonly checker = new ExampleChecker();

  constructor(private readonly grading: GraderOptions) {}

  /** Undefined for a rule that is switched off. */
  grade(change: Change, source: ChangeSource): Finding | undefined {
    const { identity, sibling, counterparts, resolver, table } = source;
    const setLevel = this.grading.levels[change.kind];
    if (setLevel === 'off') return undefined;
    const rule = ruleOf(change.kind);
    const { targets, tableAdvice, objections } = this.levelsOnTargets(rule, change, setLevel, source);
    const column = columnName(change.path);
    const [before, after] = [ddlOf(change, 'before'), ddlOf(change, 'after')];
    const history = sibling ? [`${code(sibling.address)} ${SIBLING_SENTENCES[sibling.relation]}`] : [];
    const blamed = sibling?.edit ?? change;
    // The other schema is as it was, so none of its lines is to blame.
    const suspects = sibling && sibling.relation !== 'earlier' ? [clashEdit(blamed)] : rule.suspects(blamed);
    const level = worstLevel(Object.values(targets));
    const own = rule.advice?.({ table: sqlNameOf(table), ...change }, this.grading) ?? [];
    const agree =
      sibling && edit(`Give ${propertyOf(change)} the type that it has in ${code(sibling.address)}, or another name.`);
    const { cause, remedy } = findCause(blamed, suspects, counterparts);
    const isByOption =
      cause.pointer === counterparts.optionChange(change)?.pointer &&
      cause.file === counterparts.optionChange(change)?.file;
    const byOption =
      level === 'safe' || isByOption || !this.grading.takesOptions ? [] : optionAdvice(change, this.grading.typesFrom);
    const instead =
      isByOption && level !== 'safe'
        ? afterOptionChange(this.grading.typesFrom)
        : (agree ?? (level === 'safe' || rule.kind === 'reference' ? undefined : remedy));
    // A widening that the loader or `rules` makes a break has no step of its own.
    if (level === 'breaking' && isRetyping(change.kind) && own.length === 0) own.push(keepBySplitting(change));
    // A rule that only the config makes breaking may have no step of its own.
    const undo =
      setLevel === 'breaking' && !instead && !own.some(({ kind }) => kind === 'edit') ? [edit('Undo this edit.')] : [];
    const inside = rule.inside?.(change);
    // A label that approves one short notice must not cover a shorter one.
    const detail =
      change.kind === 'sunset-too-soon'
        ? change.day
        : 'leaving' in change
          ? JSON.stringify([inside, change.leaving, change.arriving])
          : inside;
    const example = rule.hasExample ? findExample(change, this.checker, resolver) : undefined;
    return {
      rule: change.kind,
      level,
      column,
      ...(inside !== undefined && { inside }),
      before,
      after,
      labels: {
        before: change.before ? labelOf(change.before) : null,
        after: change.after ? labelOf(change.after) : null,
      },
      message: [...history, rule.message(change, this.grading), ...objections].join(' '),
      targets,
      cause,
      example: example?.value ?? null,
      exampleOutcome: example?.outcome ?? null,
      advice: [
        ...(instead ? [instead, ...own.filter(({ kind }) => kind !== 'edit')] : own),
        ...undo,
        ...byOption,
        ...tableAdvice,
      ].filter(({ sql }) => sql === undefined || !source.isInColumn),
      more: change.more,
      accepted: null,
      fingerprint: fingerprintOf(identity, { rule: change.kind, column, inside: detail, before, after }),
    };
  }

  private levelsOnTargets(rule: Rule, change: Change, setLevel: Level | undefined, source: ChangeSource): TargetLevels {
    const onSpark = rule.levelFor?.(change) ?? rule.level;
    const targets: Partial<Record<TargetName, Level>> = {};
    const tableAdvice: Advice[] = [];
    const objections = new Set<string>();
    for (const target of this.grading.targets) {
      const table = this.grading.tables.find(({ name }) => name === target);
      const isRefused = this.grading.hasFixedTypes && isRetyping(change.kind);
      const verdict =
        table &&
        (isRefused ? LOADER_REFUSAL : rule.onTable?.({ table: sqlNameOf(source.table, table), ...change }, table));
      const { level = onSpark, objection, text, sql, needsCopy } = verdict ?? {};
      targets[target] = setLevel ?? worstLevel([onSpark, level]);
      if (objection && worstLevel([onSpark, level]) !== onSpark) objections.add(objection);
      if (text !== undefined)
        tableAdvice.push({ kind: sql || needsCopy ? 'table' : 'note', text, ...(sql && { sql }), target });
    }
    return { targets, tableAdvice, objections };
  }
}

function clashEdit(change: Change): Edit {
  return {
    after: lastStep(change).after?.node,
    text: `${propertyOf(change)} is ${named(change, 'after')} here`,
    isCertain: true,
  };
}

/** Advice to copy a table gets its statements once the table's migration is planned, or else stays a note. */
export function withCopyStatements(
  finding: Finding,
  copyFor: (target: TargetName | undefined) => string | undefined,
): Finding {
  const isWaiting = ({ kind, sql }: Advice): boolean => kind === 'table' && sql === undefined;
  const filled = ({ text, target }: Advice, sql = copyFor(target)): Advice =>
    sql ? { kind: 'table', text, sql, target } : { kind: 'note', text, target };
  return finding.advice.some(isWaiting)
    ? { ...finding, advice: finding.advice.map((each) => (isWaiting(each) ? filled(each) : each)) }
    : finding;
}
