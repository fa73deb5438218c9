import { addressOf } from '../project/inventory/schema.js';
import type { Finding } from '../rules/finding.js';
import { causeKey } from '../rules/finding.js';
import { present, unique } from '../support/collections.js';
import { printable, unicodeEscape } from '../support/wording.js';
import type { Report, ReportedFinding } from '../verdict/report.js';
import { isGating } from '../verdict/report.js';
import type { EditGroup } from './edit-groups.js';

const MAX_TYPE_LENGTH = 200;
const MAX_ON_ONE_LINE = 3;
// A code block does not wrap, and a comment shows about this much of a line after the waiver's indentation.
const LINE_LENGTH = 88;

export const REASON_TO_FILL_IN = 'say why';

/** One waiver for each edit that fails the gate, as YAML. */
export function waiversFor(topics: readonly EditGroup[], { failOn }: Report): string[] {
  const gating = topics.map(({ entries }) => entries.filter(({ finding }) => isGating(finding, failOn)));
  return unique(gating.flatMap((entries) => (entries.length > 0 ? waiverFor(entries) : [])));
}

/** It names all that the findings have in common. Where their columns differ, it names the edit. */
function waiverFor(entries: readonly ReportedFinding[]): string {
  const valuesOf = (read: (finding: Finding) => string | null): (string | null)[] =>
    unique(entries.map(({ finding }) => read(finding)));
  const common = (key: 'column' | 'rule' | 'before' | 'after'): string | undefined => {
    const [only, ...others] = valuesOf((finding) => finding[key]);
    const isType = key === 'before' || key === 'after';
    return typeof only !== 'string' || others.length > 0 || (isType && only.length > MAX_TYPE_LENGTH)
      ? undefined
      : `${key}: ${yamlString(only)}`;
  };
  const list = (texts: readonly string[]): string => {
    const items = texts.map(yamlString);
    if (items.length === 1) return items.join();
    return items.length > MAX_ON_ONE_LINE ? `[\n${items.join(',\n')}]` : `[${items.join(', ')}]`;
  };
  const files = unique(entries.map(({ schema }) => addressOf(schema)));
  // A column would waive every change in its JSON text, and not only this one.
  const column = entries.some(({ finding }) => finding.inside !== undefined) ? undefined : common('column');
  const place = column
    ? [`file: ${list(files)}`, column]
    : [
        `file: ${list(files.length > 1 ? ['**'] : files)}`,
        `cause: ${list(valuesOf(({ cause }) => causeKey(cause)) as string[])}`,
      ];
  return `{${wrapped(present([...place, common('rule'), common('before'), common('after'), `reason: ${REASON_TO_FILL_IN}`]))}}`;
}

function wrapped(entries: readonly string[]): string {
  return entries.reduce((text, entry) => {
    const lastLine = text.slice(text.lastIndexOf('\n') + 1);
    return `${text},${`${lastLine}, ${entry}`.length > LINE_LENGTH ? '\n' : ' '}${entry}`;
  });
}

function yamlString(text: string): string {
  const isBare = /^[A-Za-z_][\w./-]*$/.test(text) && !/^(null|true|false)$/i.test(text);
  return isBare ? text : printable(JSON.stringify(text)).replace(/[\ufffe\uffff]|#(?=#)/g, unicodeEscape);
}
