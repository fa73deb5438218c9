import { SchemaDocument } from '../../documents/node.js';
import { parseJson } from '../../documents/parse-json.js';
import { NONE, present } from '../../support/collections.js';
import { DriftError } from '../../support/errors.js';
import type { Snippet } from './passage.js';
import { Passage } from './passage.js';

/** `other` has no front end, and can only be searched. */
export type Language = 'sql' | 'python' | 'scala' | 'other';

/** A stretch of a file in one language. A plain file is one cell. */
export interface Cell {
  readonly language: Language;
  readonly passage: Passage;
  /** Papermill and Fabric replace what such a cell sets. */
  readonly isParameters?: boolean;
}

const LANGUAGES: Readonly<Record<string, Language>> = {
  sql: 'sql',
  hql: 'sql',
  py: 'python',
  scala: 'scala',
  ipynb: 'python',
};
const NOTEBOOK = /^\W+(Databricks|Fabric|Synapse Analytics) notebook source|^(#|--|\/\/) MAGIC %/m;
const CELL_BREAK = /^(#|--|\/\/) (COMMAND -{5}|[A-Z ]+ \*{5})/;
const MAGIC_LINE = /^(#|--|\/\/) MAGIC ?/;
const MAGIC = /^\s*(%%?)([a-z]\w*)(?:[ \t]+-.*)?/;
const COMMENT = /^\s*((#|--|\/\/).*)?\s*$/;
const PROSE = /^(md|markdown|html)$/;

export function languageOf(path: string): Language {
  const ending = /\.(sql|hql|py|scala|ipynb)$/i.exec(path)?.[1];
  return LANGUAGES[ending?.toLowerCase() ?? ''] ?? 'other';
}

export function isNotebook(path: string, text: string): boolean {
  return /\.ipynb$/i.test(path) || NOTEBOOK.test(text);
}

/** Throws a DriftError for a notebook that is no JSON. */
export function splitCells(path: string, text: string): Cell[] {
  if (/\.ipynb$/i.test(path)) return jupyterCells(path, text);
  const [language, passage] = [languageOf(path), new Passage([{ text, line: 1 }])];
  if (!isNotebook(path, text)) return [{ language, passage }];
  // Databricks and Fabric save a notebook as a source file, with the cells of other languages in comments.
  const cells: Snippet[][] = [[]];
  for (const line of passage.snippets) {
    if (CELL_BREAK.test(line.text)) cells.push([line]);
    else cells.at(-1)?.push({ ...line, text: line.text.replace(MAGIC_LINE, '') });
  }
  return cells.flatMap((lines) =>
    cellsOf(lines, language).map((cell) => ({
      ...cell,
      isParameters: lines[0]?.text.includes(' PARAMETERS CELL ') ?? false,
    })),
  );
}

function jupyterCells(path: string, text: string): Cell[] {
  const { root } = new SchemaDocument(path, '', parseJson(text));
  const names = [
    ['application/vnd.databricks.v1+notebook', 'language'],
    ['language_info', 'name'],
    ['kernelspec', 'language'],
  ];
  const declared = present(names.map((keys) => root.at(['metadata', ...keys])))[0]?.value ?? 'python';
  const cells = root.get('cells');
  if (!cells) throw new DriftError('it is a notebook without `cells`');
  return cells.items().flatMap((cell) => {
    const source = cell.get('cell_type')?.value === 'code' ? cell.get('source') : undefined;
    const parts = source && typeof source.value === 'string' ? [source] : (source?.items() ?? NONE);
    const lines = parts.flatMap(({ value, line }) =>
      String(value)
        .split(/(?<=\n)/)
        .map((each) => ({ text: each, line })),
    );
    const isParameters =
      cell
        .at(['metadata', 'tags'])
        ?.items()
        .some(({ value }) => value === 'parameters') ?? false;
    return cellsOf(lines, languageNamed(String(declared))).map((each) => ({ ...each, isParameters }));
  });
}

function languageNamed(name: string): Language {
  if (/sql$/i.test(name)) return 'sql';
  return /^(scala|spark)$/i.test(name) ? 'scala' : /^(py|time|capture)/i.test(name) ? 'python' : 'other';
}

/** A magic such as `%sql` sets the language of what follows. Below code, one that has text beside it holds for that line alone. */
function cellsOf(lines: readonly Snippet[], initial: Language): Cell[] {
  const parts: { language: Language; lines: Snippet[] }[] = [{ language: initial, lines: [] }];
  let [language, isFirst] = [initial, true];
  for (const line of lines) {
    const [magic, signs, name = ''] =
      (language === 'sql' && !isFirst ? null : MAGIC.exec(line.text)) ?? /^!/.exec(line.text) ?? [];
    if (PROSE.test(name)) break;
    if (magic === undefined) parts.at(-1)?.lines.push(line);
    else {
      const [own, text] = [languageNamed(name), line.text.slice(magic.length)];
      const takesCell =
        signs === '%%' || (own !== 'other' && (isFirst || text.trim() === '')) || (isFirst && /^(sh|r|fs)$/.test(name));
      if (takesCell) language = own;
      parts.push(
        { language: own, lines: [own === 'other' ? line : { ...line, text }] },
        ...(takesCell ? [] : [{ language, lines: [] }]),
      );
    }
    isFirst &&= COMMENT.test(line.text);
  }
  return parts.map((part) => ({ language: part.language, passage: new Passage(part.lines) }));
}
