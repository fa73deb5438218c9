import type { ChangeKind } from '../../diff/change.js';
import type { Level } from '../../targets/target.js';
import type { RuleId } from '../finding.js';
import { DEPRECATION_RULES } from './deprecation-rules.js';
import { FIELD_RULES } from './field-rules.js';
import { HAZARD_RULES } from './hazard-rules.js';
import { JSON_RULES } from './json-rules.js';
import { REFERENCE_RULES } from './reference-rules.js';
import type { Guide, Rule, Rules } from './rule.js';
import { SCHEMA_RULES } from './schema-rules.js';
import { TYPE_RULES } from './type-rules.js';
import { VALUE_RULES } from './value-rules.js';

// The type makes this exhaustive: a kind of change without a rule does not compile.
const RULES: Rules<ChangeKind> = {
  ...TYPE_RULES,
  ...JSON_RULES,
  ...FIELD_RULES,
  ...VALUE_RULES,
  ...SCHEMA_RULES,
  ...DEPRECATION_RULES,
  ...REFERENCE_RULES,
  ...HAZARD_RULES,
};

export const RULE_IDS = Object.keys(RULES) as readonly RuleId[];

export function ruleOf(id: RuleId): Rule {
  return RULES[id] as Rule;
}

export function isRetyping(id: RuleId): boolean {
  return RULES[id].kind === 'retyping';
}

export interface RuleSummary extends Partial<Guide> {
  readonly id: RuleId;
  /** On the target `spark`. */
  readonly level: Level;
  readonly when: string;
  /** What the other targets make of it, where that differs. */
  readonly onTables: string | null;
}

export function listRules(): (RuleSummary & Guide)[] {
  return RULE_IDS.map((id) => {
    const { level, when, onTables = null, example, effect, safeWay } = RULES[id];
    return { id, level, when, onTables, example, effect, safeWay };
  });
}

export function hasSafeOrder(rule: RuleId): boolean {
  return rule === 'field-renamed' || isRetyping(rule);
}
