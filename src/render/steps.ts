import type { Advice, Finding } from '../rules/finding.js';
import { groupBy } from '../support/collections.js';
import { code } from '../support/wording.js';
import type { Report, ReportedFinding } from '../verdict/report.js';
import { migrationsOf } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';
import { isOfWholeSchemas } from './edit-groups.js';
import { propertyIn } from './words.js';

/** Edits that have one next step. */
export interface StepGroup {
  readonly step: string | undefined;
  readonly topics: readonly EditGroup[];
}

/** In the order of the topics. A step that several edits share is told once, of "each". */
export function groupsByStep(topics: readonly EditGroup[]): StepGroup[] {
  const stepOf = ({ lead, status }: EditGroup): string | undefined =>
    status === 'breaking' || status === 'warning'
      ? lead.finding.advice.find(({ kind }) => kind === 'edit')?.text
      : undefined;
  const ofEach = (topic: EditGroup): string | undefined => {
    const step = stepOf(topic);
    return step && forEach(step, topic.lead.finding);
  };
  const groups = groupBy(topics, (topic) => `${topic.status} ${ofEach(topic)}`);
  return [...groups.values()].map((members) => {
    const first = members[0] as EditGroup;
    const isPlural = members.length > 1 || (isOfWholeSchemas(first) && first.entries.length > 1);
    return { step: isPlural ? ofEach(first) : stepOf(first), topics: members };
  });
}

function forEach(step: string, { column, inside }: Finding): string {
  const subjects = [code(propertyIn(column)), inside?.split(' in `')[0], 'the schema'];
  const subject = subjects.find((each) => each !== undefined && step.includes(` ${each}`));
  return subject === undefined ? step : step.replace(` ${subject}`, ' each');
}

/** All but the next step, what tells nothing of this change, and the statements that a migration stands in for. */
export function otherAdvice({ schema, finding }: ReportedFinding, report: Report): Advice[] {
  const planned = migrationsOf(report, schema).flatMap(({ method, target }) => (method === 'manual' ? [] : target));
  const step = finding.advice.find(({ kind }) => kind === 'edit');
  return finding.advice.filter(
    (advice) =>
      advice !== step &&
      !advice.isRoutine &&
      !(advice.kind === 'table' && advice.target && planned.includes(advice.target)),
  );
}
