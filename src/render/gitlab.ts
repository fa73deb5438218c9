import { digest } from '../support/digest.js';
import { entriesOf, type Report } from '../verdict/report.js';
import { inertJson } from './log-safety.js';
import { errorLine, headPlace, type Status, sentenceOf, statusOf, worstFirst } from './words.js';

const SEVERITIES: Readonly<Record<Status, string>> = {
  breaking: 'critical',
  warning: 'minor',
  accepted: 'info',
  safe: 'info',
};

/** GitLab's Code Quality report. */
export function renderGitlab(report: Report): string {
  const errors = report.errors.map((error) => ({
    description: error.message,
    check_name: 'cannot-be-checked',
    fingerprint: digest(errorLine(error)).slice(0, 16),
    severity: 'blocker',
    location: { path: error.file ?? '.', lines: { begin: error.line ?? 1 } },
  }));
  const counts = new Map<string, number>();
  const findings = worstFirst(entriesOf(report)).map((entry) => {
    const { rule, fingerprint } = entry.finding;
    const { file, line } = headPlace(entry);
    // GitLab shows one entry for each fingerprint, and two `$ref`s at one column can share ours.
    const count = counts.get(fingerprint) ?? 0;
    counts.set(fingerprint, count + 1);
    return {
      description: sentenceOf(entry),
      check_name: rule,
      fingerprint: count === 0 ? fingerprint : `${fingerprint}-${count}`,
      severity: SEVERITIES[statusOf(entry.finding)],
      location: { path: file, lines: { begin: line } },
    };
  });
  return inertJson([...errors, ...findings]);
}
