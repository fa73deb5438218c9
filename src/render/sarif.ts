import { listRules } from '../rules/entries/index.js';
import type { Level } from '../targets/target.js';
import type { Report } from '../verdict/report.js';
import { entriesOf, type ReportedFinding } from '../verdict/report.js';
import { inertJson } from './log-safety.js';
import { headPlace, sentenceOf, worstFirst } from './words.js';

const MAX_RESULTS = 25_000;
const SARIF_LEVELS: Readonly<Record<Level, string>> = { breaking: 'error', warning: 'warning', safe: 'note' };

export function renderSarif(report: Report): string {
  const rules = listRules();
  const entries = worstFirst(entriesOf(report));
  const leftOut = entries.length - MAX_RESULTS;
  const notifications = [
    ...report.errors.map(({ file, line, message }) => ({
      level: 'error',
      message: { text: message },
      ...(file !== null && { locations: [locationOf(file, line ?? 1)] }),
    })),
    ...[...report.notices, ...(leftOut > 0 ? [`${leftOut} results are left out.`] : [])].map((text) => ({
      level: 'note',
      message: { text },
    })),
  ];
  const driver = {
    name: 'spark-schema-drift',
    rules: rules.map(({ id, level, when, onTables }) => ({
      id,
      shortDescription: { text: id.replaceAll('-', ' ') },
      fullDescription: { text: when },
      help: { text: `${when} ${onTables ?? ''}`.trim() },
      defaultConfiguration: { level: SARIF_LEVELS[level] },
    })),
  };
  const results = entries.slice(0, MAX_RESULTS).map((entry) => ({
    ruleIndex: rules.findIndex(({ id }) => id === entry.finding.rule),
    ...resultOf(entry),
  }));
  const invocations = [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications: notifications }];
  return inertJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, invocations, results }],
  });
}

function resultOf(entry: ReportedFinding): object {
  const { finding } = entry;
  const { file, line } = headPlace(entry);
  return {
    ruleId: finding.rule,
    // GitHub ignores `suppressions`, and would raise an alert for what is accepted.
    level: finding.accepted ? 'note' : SARIF_LEVELS[finding.level],
    // In a SARIF message, brackets make a link.
    message: { text: sentenceOf(entry).replace(/[[\]]/g, '\\$&') },
    locations: [locationOf(file, line)],
    // The upload works out `primaryLocationLineHash` itself, and warns when it finds another.
    partialFingerprints: { 'sparkSchemaDrift/v1': finding.fingerprint },
    ...(finding.accepted && { suppressions: [{ kind: 'external', justification: finding.accepted.reason }] }),
  };
}

function locationOf(file: string, line: number): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: 1, endLine: line, endColumn: 2 },
    },
  };
}
