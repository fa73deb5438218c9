import { lineAtOffset } from '../../documents/decode.js';
import type { Excerpt } from './passage.js';
import type { Session } from './plan.js';
import { nameTokens } from './tokens.js';

/** Comments in the forms that most languages share, and Python's docstrings. After a quote or amid a query, a `#` may start none. */
const COMMENT =
  /^[ \t]*(?:#|\/\/+|--)(?![ \t]*MAGIC)[ \t].*|(?<=[;{}]) \/\/ .*|# (?<=^[^"'`\n]{1,120} # )(?!MAGIC|.*\b(?:select|from|join)\b).*|^[ \t]*(?:\/\*[\s\S]{0,5000}?\*\/|<!--[\s\S]{0,5000}?-->)|(?<=(?:(?<![\s\S])|(?:\)|class \w+|-> [\w.]+\]?):\n)[ \t]{0,40})"""[\s\S]{0,5000}?"""/gim;
/** How JSON, XML and URLs write the spaces and quotes of a query that they hold. */
const ESCAPE = /\\[nrt]|\\u00[0-2][\da-f]|%(?:20|0A|09|2C)|&#x?\w{1,4};|&(?:lt|gt);/gi;
const ESCAPED_QUOTE = /\\+["']|\\u00(?:22|27|60)|%(?:22|27|60)|&(?:quot|apos);/gi;
/** The last part of the table's name is a parameter, or is put behind the string. */
const OPEN_QUERY =
  /\bselect\s[\s\S]{0,2000}?\sfrom(?:\s+(?:[\w$%@]+\.|\$?\{[^{}]*\}+\.)*(?:\$?\{[^{}]*\}+|[$%@]\(?\w+\)?)(?![\w.])|\s*(?:\w+\.)?["']\s*[+,.|])|\b(?:spark\w*|read)(?:\(\))?\.table\(\s*(?:[a-z_][^"')]*\)|"[\w.]*"\s*\+(?!\s*"))/i;
const CREATION =
  /\b(?:create\s+(?:\w+\s+){0,4}?(?:view|table)(?:\s+if\s+not\s+exists)?\s+|insert\s+(?:into|overwrite)\s+(?:table\s+)?|saveAsTable\(\s*["'])([\w.`]+)/gi;

/** Whether a text has a `SELECT` whose table is a parameter. */
export function hasOpenQuery(text: string): boolean {
  return OPEN_QUERY.test(text);
}

/** Text in a format that has no front end: all of it but its comments is one region. */
export function readOther(excerpt: Excerpt, reason: string, session: Session): void {
  const blank = (found: string): string => found.replace(/[^\n]/g, ' ');
  const withFact = (found: string, name: string): string => session.parameters.factFor(name) ?? found;
  const text = excerpt.text
    .replace(COMMENT, blank)
    .replace(ESCAPED_QUOTE, (found) => '"'.repeat(found.length))
    .replace(ESCAPE, blank)
    .replace(/(?:\$?\{\{? ?|\$)(\w+)(?: ?\}\}?)?/g, withFact);
  // A value may be longer than its parameter, but has no line break.
  const lineAt =
    text.length === excerpt.text.length
      ? (offset: number) => excerpt.lineAt(offset)
      : (offset: number) => excerpt.lineAt(0) - 1 + lineAtOffset(text, offset);
  session.regions.push({
    reason,
    text: { text, lineAt },
    kind: /spark|hive|beeline/i.test(text) ? 'spark' : 'text',
    isOpen: hasOpenQuery(text),
  });
  for (const [, name = ''] of text.matchAll(CREATION))
    session.defines.push(nameTokens(name, 1).map((part) => part.text));
}
