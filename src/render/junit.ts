import { addressOf } from '../project/inventory/schema.js';
import { formatPlace } from '../support/errors.js';
import { printable, unicodeEscape } from '../support/wording.js';
import { isGating, type Report, type ReportedFinding } from '../verdict/report.js';
import { columnOf, errorLine, sentenceOf } from './words.js';

interface TestCase {
  readonly classname: string;
  readonly name: string;
  readonly outcome?: 'failure' | 'error' | 'skipped';
  readonly message?: string;
  readonly details?: readonly string[];
}

/** `#` and `:` are escaped too, so that no line is a command to a CI runner. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, unicodeEscape)
    .replace(/[<>&"]|#(?=#)|:(?=:)/g, (character) => `&#${character.charCodeAt(0)};`);
}

function caseOf(entry: ReportedFinding, { failOn }: Report): TestCase {
  const { rule, cause, advice, accepted } = entry.finding;
  return {
    classname: addressOf(entry.schema),
    name: `${rule}: ${columnOf(entry.finding)}`,
    outcome: isGating(entry.finding, failOn) ? 'failure' : accepted ? 'skipped' : undefined,
    message: accepted ? `Accepted: ${accepted.reason}` : sentenceOf(entry),
    details: [
      sentenceOf(entry),
      `Cause: ${cause.text}, ${formatPlace(cause)}`,
      ...advice.filter(({ kind }) => kind === 'edit').map(({ text }) => text),
    ],
  };
}

function elementOf({ classname, name, outcome, message = '', details = [] }: TestCase): string {
  const text = details.map(escaped).join('\n');
  const inner = outcome
    ? `<${outcome} message="${escaped(message)}">${text}</${outcome}>`
    : text && `<system-out>${text}</system-out>`;
  return `    <testcase classname="${escaped(classname)}" name="${escaped(name)}">${inner}</testcase>`;
}

/** JUnit XML with a test for each finding. Only what fails the gate is a failure. */
export function renderJunit(report: Report): string {
  const cases: TestCase[] = [
    ...report.errors.map(
      (error): TestCase => ({
        classname: error.file ?? 'check',
        name: 'can be checked',
        outcome: 'error',
        message: error.message,
        details: [errorLine(error)],
      }),
    ),
    ...report.schemas.flatMap((schema) =>
      schema.findings.length === 0
        ? [{ classname: addressOf(schema), name: 'keeps its Spark types' }]
        : schema.findings.map((finding) => caseOf({ schema, finding }, report)),
    ),
  ];
  // Some CI systems fail a report that has no test.
  if (cases.length === 0) cases.push({ classname: 'check', name: 'no schema changed' });
  const count = (outcome: TestCase['outcome']): number => cases.filter((each) => each.outcome === outcome).length;
  const totals = `name="spark-schema-drift" tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
  const notices =
    report.notices.length > 0 ? [`    <system-out>${report.notices.map(escaped).join('\n')}</system-out>`] : [];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals} skipped="${count('skipped')}">`,
    ...numbered(cases).map(elementOf),
    ...notices,
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

/** Of the tests with one name, GitLab keeps only the first. */
function numbered(cases: readonly TestCase[]): TestCase[] {
  const counts = new Map<string, number>();
  return cases.map((each) => {
    const name = `${each.name} in ${each.classname}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { ...each, name: count === 1 ? name : `${name} (${count})` };
  });
}
