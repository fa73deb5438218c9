import { NONE } from '../../support/collections.js';
import type { Snippet } from './passage.js';
import { HOLE, Passage } from './passage.js';
import type { Session } from './plan.js';
import { readSql } from './sql/statements.js';
import { looksLikeSql, namesAllSources, unescaped } from './strings.js';

/** A string that never closes ends with its line, so that no text is scanned twice. */
const PIECE =
  /(?<comment>\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|'\\?.')|(?<prefix>\b(?:s|f|raw))?(?<literal>"""[\s\S]*?(?:"""(?!")|$)|"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?)/g;
const JOINT = /^\s*\+\s*(?:(?<value>[\w.]+(?:\([\w.]*\))?)\s*\+\s*)?$/;
const EXTENSION = /\+=|\+\s*"|\.(filter|where|sort|orderBy|replace|append)\(/;

/** Scala is not parsed. The SQL in its strings is read, and all else but its comments is a region. */
export function readScala(passage: Passage, session: Session): void {
  const [sql, rest]: [Passage[], Snippet[][]] = [[], []];
  let run: Snippet[][] = [];
  let end = 0;
  const endRun = (following: string): void => {
    const whole = new Passage(run.flat());
    const line = whole.lineAt(whole.text.length);
    const tail = /^\s*\+/.test(following) ? [{ text: HOLE, line }] : [];
    if (looksLikeSql(whole.text)) sql.push(new Passage([...whole.snippets, ...tail]));
    else if (run.length > 0) rest.push([{ text: '"', line }], [...whole.snippets, ...tail], [{ text: '"', line }]);
    run = [];
  };
  for (const match of passage.text.matchAll(PIECE)) {
    const { prefix = '', literal: quoted } = match.groups ?? {};
    const gap = passage.text.slice(end, match.index);
    const joint = run.length > 0 && gap.length < 200 ? JOINT.exec(gap) : null;
    if (!joint) {
      endRun(gap);
      rest.push(passage.between(end, match.index));
    } else if (joint.groups?.value) run.push([{ text: HOLE, line: passage.lineAt(end) }]);
    end = match.index + match[0].length;
    if (quoted === undefined) continue;
    const quote = quoted.startsWith('"""') ? 3 : 1;
    const isClosed = quoted.length >= 2 * quote && quoted.endsWith(quoted.slice(0, quote));
    const content = passage.between(match.index + prefix.length + quote, isClosed ? end - quote : end);
    run.push(
      content.map(({ text, line }) => {
        const filled = text
          .replace(/^\s*\|(?!\|)/, '')
          .replace(
            prefix ? /\$\{[^}]*\}|\$\w+/g : /%[sd]\b/g,
            (found) => session.parameters.factFor(found.replace(/\W/g, '')) ?? HOLE,
          );
        return { text: quote === 3 || prefix === 'raw' ? filled : unescaped(filled), line };
      }),
    );
  }
  endRun(passage.text.slice(end));
  const text = new Passage([...rest.flat(), ...passage.between(end, passage.text.length)]);
  const plans = sql.flatMap((each) => readSql(each, session));
  // A query that is put together at run time, or filtered afterwards, may get a column from anywhere in the program.
  for (const plan of EXTENSION.test(text.text) ? plans : NONE) plan.gap ??= 'Scala code goes on with it';
  const isOpen =
    plans.length > 0 ? /\.(load|parquet|forPath)\(|\.table\(\s*[^"\s]/.test(text.text) : !namesAllSources(text.text);
  session.regions.push({ reason: 'it is Scala, of which only the SQL is read', text, kind: 'spark', isOpen });
}
