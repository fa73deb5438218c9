import type { Snippet } from './passage.js';
import { HOLE, Passage } from './passage.js';

export type CodeLanguage = 'python' | 'scala';

export interface Code {
  /** The string literals that are SQL. */
  readonly sql: readonly Passage[];
  /** All else but the comments. */
  readonly rest: readonly Snippet[];
}

/** One that never closes ends with its line, so that no text is scanned twice. */
const LINE_STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?`;
const PIECES: Readonly<Record<CodeLanguage, RegExp>> = {
  python: new RegExp(
    String.raw`(?<comment>#.*)|(?<prefix>\b[rfbu]{1,2})?(?<literal>"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)|${LINE_STRING}|${LINE_STRING.replaceAll('"', "'")})`,
    'gi',
  ),
  scala: new RegExp(
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$)|'\\?.')|(?<prefix>\b(?:s|f|raw))?(?<literal>"""[^]*?(?:"""(?!")|$)|${LINE_STRING})`,
    'g',
  ),
};
const SQL_START =
  /^[\s|(]*(?:--.*\n[\s|]*|\/\*[\s\S]{0,2000}?\*\/[\s|]*){0,50}(select\s[\s\S]*\bfrom\s|with\s+\S+\s+as\b|insert\s+(into|overwrite)\s|merge\s+(into|with)\s|update\s+\S+[\s\S]{0,50}\sset\s|delete\s+from\s|(create|cache)\s+(\w+\s+){0,4}(view|table)\s|use\s+\S+\s*$)/i;
const JOINT = /^[\s\\]*(?:\+[\s\\]*(?:(?<value>[\w.]+(?:\([\w.]*\))?)\s*\+[\s\\]*)?)?$/;

/** Whether a program may use Spark. The SQL of another is meant for some other database. */
export function usesSpark(text: string): boolean {
  return /spark|sqlContext|DataFrame|\bdlt\b|\bdbt\.(ref|source)|Databricks notebook/i.test(text);
}

/** Takes the SQL out of a program's string literals. */
export function readCode(passage: Passage, language: CodeLanguage, takesSql: boolean): Code {
  const [sql, rest]: [Passage[], Snippet[][]] = [[], []];
  let run: Snippet[][] = [];
  let end = 0;
  const endRun = (following: string): void => {
    const joined = new Passage(run.flat());
    const line = joined.lineAt(joined.text.length);
    const tail = /^\s*\+/.test(following) ? [{ text: HOLE, line }] : [];
    if (takesSql && SQL_START.test(joined.text)) sql.push(new Passage([...joined.snippets, ...tail]));
    else if (run.length > 0) rest.push([{ text: '"', line }], [...joined.snippets, ...tail], [{ text: '"', line }]);
    run = [];
  };
  for (const match of passage.text.matchAll(PIECES[language])) {
    const { prefix = '', literal } = match.groups ?? {};
    const gap = passage.text.slice(end, match.index);
    const joint = run.length > 0 && gap.length < 200 ? JOINT.exec(gap) : null;
    if (!joint) {
      endRun(gap);
      rest.push(passage.between(end, match.index));
    } else if (joint.groups?.value) run.push([{ text: HOLE, line: passage.lineAt(end) }]);
    end = match.index + match[0].length;
    if (literal === undefined) continue;
    const quote = /^("""|''')/.test(literal) ? 3 : 1;
    const isClosed = literal.length >= 2 * quote && literal.endsWith(literal.slice(0, quote));
    const content = passage.between(match.index + prefix.length + quote, isClosed ? end - quote : end);
    run.push(content.map(({ text, line }) => ({ text: unescaped(text, prefix, language, quote === 3), line })));
  }
  endRun(passage.text.slice(end));
  return { sql, rest: [...rest.flat(), ...passage.between(end, passage.text.length)] };
}

/** One line of a literal as the program sees it, with a hole for each value that it fills in. */
function unescaped(text: string, prefix: string, language: CodeLanguage, isLong: boolean): string {
  const filled =
    language === 'scala'
      ? text.replace(/^\s*\|(?!\|)/, '').replace(prefix ? /\$\{[^}]*\}|\$\w+/g : /%[sd]\b/g, HOLE)
      : text.replace(/\{{2,4} [^{}]* \}{2,4}|\{\{|\}\}|\$?\{[^{}]*\}|(?<![\w'])%(\(\w+\))?[sd]\b/g, (found) =>
          /^(\{\{|\}\})$/.test(found) ? ' ' : HOLE,
        );
  if (/r/i.test(prefix) || (language === 'scala' && isLong)) return filled;
  // A carriage return ends a comment too, and does not count as a line of the file.
  return filled.replace(
    /\\([\s\S])/g,
    (pair, next) => ({ n: '\r', t: ' ', '\n': ' ', '"': '"', "'": "'", '\\': '\\' })[next as string] ?? pair,
  );
}
