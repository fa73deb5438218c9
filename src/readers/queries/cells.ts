import { SchemaDocument } from '../../documents/node.js';
import { parseJson } from '../../documents/parse-json.js';
import { NONE, present } from '../../support/collections.js';
import type { CodeLanguage } from './code.js';
import type { Snippet } from './passage.js';
import { Passage } from './passage.js';

export type Language = CodeLanguage | 'sql';

/** A stretch of a file in one language. A plain file is one cell. */
export interface Cell {
  readonly language: Language;
  readonly passage: Passage;
}

const LANGUAGES: Readonly<Record<string, Language>> = {
  sql: 'sql',
  hql: 'sql',
  py: 'python',
  scala: 'scala',
  ipynb: 'python',
};
const MAGIC = /^\s*%%?(\w+).*/;
const CELL_BREAK = /^(#|--|\/\/) COMMAND -{5,}/;
const MAGIC_LINE = /^(#|--|\/\/) MAGIC ?/;

/** Undefined for a file that holds no queries. */
export function languageOf(path: string): Language | undefined {
  const ending = /\.(sql|hql|py|scala|ipynb)$/i.exec(path)?.[1];
  return LANGUAGES[ending?.toLowerCase() ?? ''];
}

/** Throws a DriftError for a notebook that is no JSON. */
export function splitCells(path: string, text: string): Cell[] {
  if (/\.ipynb$/i.test(path)) return jupyterCells(path, text);
  const [language, passage] = [languageOf(path) as Language, new Passage([{ text, line: 1 }])];
  if (!/^\W+Databricks notebook source/.test(text)) return [{ language, passage }];
  // Databricks saves a notebook as a source file, with the cells of other languages in comments.
  const cells: Snippet[][] = [[]];
  for (const line of passage.snippets.slice(1)) {
    if (CELL_BREAK.test(line.text)) cells.push([]);
    else if (!/^\W+DBTITLE /.test(line.text)) cells.at(-1)?.push({ ...line, text: line.text.replace(MAGIC_LINE, '') });
  }
  return cells.flatMap((lines) => cellOf(lines, language));
}

function jupyterCells(path: string, text: string): Cell[] {
  const { root } = new SchemaDocument(path, '', parseJson(text));
  const names = [
    ['application/vnd.databricks.v1+notebook', 'language'],
    ['language_info', 'name'],
    ['kernelspec', 'language'],
  ];
  const declared = present(names.map((keys) => root.at(['metadata', ...keys])))[0]?.value;
  const language = languageNamed(String(declared)) ?? 'python';
  return (root.get('cells')?.items() ?? NONE).flatMap((cell) => {
    const source = cell.get('cell_type')?.value === 'code' ? cell.get('source') : undefined;
    const parts = source && typeof source.value === 'string' ? [source] : (source?.items() ?? NONE);
    const lines = parts.flatMap(({ value, line }) =>
      String(value)
        .split(/(?<=\n)/)
        .map((each) => ({ text: each, line })),
    );
    return cellOf(lines, language);
  });
}

function languageNamed(name: string): Language | undefined {
  return /sql$/i.test(name)
    ? 'sql'
    : /^(scala|spark)$/i.test(name)
      ? 'scala'
      : /^py/i.test(name)
        ? 'python'
        : undefined;
}

/** A first line such as `%sql` sets the cell's language. */
function cellOf(lines: readonly Snippet[], language: Language): Cell[] {
  const first = lines.findIndex(({ text }) => text.trim() !== '');
  const magic = MAGIC.exec(lines[first]?.text ?? '')?.[1];
  if (magic !== undefined && /^(md|markdown|sh|bash|html)$/.test(magic)) return [];
  const own = languageNamed(magic ?? '');
  const withoutMagic = (text: string): string => text.replace(/^\s*%%?\w+(\s+-.*)?/, '');
  const kept = lines.map((line, index) => (own && index === first ? { ...line, text: withoutMagic(line.text) } : line));
  return [{ language: own ?? language, passage: new Passage(kept) }];
}
