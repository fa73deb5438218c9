import { groupBy, largestFitting, unique } from '../../support/collections.js';
import { plural, shorten, someOf } from '../../support/wording.js';
import type { Report } from '../../verdict/report.js';
import { inertLine } from '../log-safety.js';
import { errorLine } from '../words.js';
import { details, fenced, wordCount } from './syntax.js';

const OPEN_WORDS = 70;
const MAX_ALIKE = 3;
const MAX_SUBJECTS = 20;
const CODE_SPAN = /(`+).*?(?<!`)\1(?!`)/g;

/** The first few stand open. */
function partlyFolded(
  texts: readonly string[],
  noun: string,
  limit: number,
  show: (part: readonly string[]) => string,
): string[] {
  if (texts.length === 0) return [];
  const count = Math.max(
    largestFitting(Math.min(texts.length, limit), (each) => wordCount(texts.slice(0, each).join(' ')) <= OPEN_WORDS),
    1,
  );
  const rest = [
    ...texts.slice(count, limit),
    ...(texts.length > limit ? [`… and ${plural(texts.length - limit, `more ${noun}`)}`] : []),
  ];
  return [
    show(texts.slice(0, count)),
    ...(rest.length > 0 ? [details(plural(texts.length - count, `more ${noun}`), show(rest))] : []),
  ];
}

export function errorBlocks({ errors }: Report, limit: number): string[] {
  const lines = errors.map((error) => shorten(inertLine(errorLine(error)), 1000));
  const blocks = partlyFolded(lines, 'error', limit, (part) => fenced(part.join('\n')));
  return blocks.length > 0
    ? ['What could not be read was not checked, so this fails until it is mended:', ...blocks]
    : [];
}

export function noticeBlocks(notices: readonly string[], limit: number): string[] {
  return partlyFolded(withoutRepeats(notices, limit), 'notice', limit, (part) =>
    part.map((notice) => `> ℹ️ ${notice}`).join('\n\n'),
  );
}

/** Many notices that differ only in what they name become one. */
function withoutRepeats(notices: readonly string[], limit: number): string[] {
  return [...groupBy(notices, (notice) => notice.replace(CODE_SPAN, '')).values()].flatMap((alike) => {
    if (alike.length <= MAX_ALIKE) return alike;
    const subjects = unique(alike.slice(1).map((notice) => notice.match(CODE_SPAN)?.[0] ?? ''));
    return `${alike[0]} The same goes for ${someOf(subjects, Math.min(limit, MAX_SUBJECTS))}.`;
  });
}
