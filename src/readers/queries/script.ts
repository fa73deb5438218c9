import { nameOf } from '../../documents/revisions/paths.js';
import { NONE, unique, uniqueBy } from '../../support/collections.js';
import { languageOf, splitCells } from './cells.js';
import { readCode, usesSpark } from './code.js';
import type { DbtProject } from './dbt.js';
import { MODEL } from './dbt.js';
import { Passage } from './passage.js';
import type { Statement } from './statements.js';
import { splitStatements } from './statements.js';
import { isTemplate, renderTemplate } from './template.js';

/** What one file says in SQL, and what else it says. */
export interface Script {
  /** A template gives those of each of its branches. */
  readonly statements: readonly Statement[];
  /** The program around the SQL. */
  readonly code: Passage;
  readonly usesSpark: boolean;
  /** Text of a template whose effect is not known, such as a macro or its arguments. */
  readonly unread: Passage;
  /** The model and the macros that it defines. Through them, its code or its unread text may pass a table on. */
  readonly defines: readonly string[];
  /** The macros that it calls. */
  readonly calls: readonly string[];
}

const EMPTY: Script = {
  statements: NONE,
  code: new Passage(NONE),
  usesSpark: true,
  unread: new Passage(NONE),
  defines: NONE,
  calls: NONE,
};

/** For a file that can only be searched for words. */
export function opaqueScript(path: string, text: string): Script {
  return { ...EMPTY, code: new Passage([{ text, line: 1 }]), defines: [modelNameOf(path)] };
}

/** Throws a DriftError for a file that cannot be read as what its name says. */
export function readScript(path: string, text: string, project: DbtProject): Script {
  const cells = splitCells(path, text);
  const [only] = cells;
  if (cells.length === 1 && only?.language === 'sql' && only.passage.text === text && isTemplate(text)) {
    const { variants, unread, macros, calls, isDisabled } = renderTemplate(text, project.functions());
    if (isDisabled) return EMPTY;
    const statements = uniqueBy(variants, (variant) => variant.text).flatMap((variant) =>
      asModel(splitStatements([variant]), path),
    );
    const lower = (names: readonly string[]): string[] => unique(names).map((name) => name.toLowerCase());
    const defines = macros.length > 0 ? lower(macros) : [modelNameOf(path)];
    return { ...EMPTY, statements, unread: new Passage(unread), defines, calls: lower(calls) };
  }
  const isSpark = usesSpark(text);
  const read = cells.map(({ language, passage }) =>
    language === 'sql' ? { sql: [passage], rest: NONE } : readCode(passage, language, isSpark),
  );
  const statements = splitStatements(read.flatMap(({ sql }) => sql));
  return {
    ...EMPTY,
    statements: languageOf(path) === 'sql' && project.isDeclared ? asModel(statements, path) : statements,
    code: new Passage(read.flatMap(({ rest }) => [...rest, { text: '\n', line: 1 }])),
    usesSpark: isSpark,
    defines: /^def model\(\s*dbt\b/m.test(text) ? [modelNameOf(path)] : NONE,
  };
}

function modelNameOf(path: string): string {
  return nameOf(path)
    .replace(/\.\w+$/, '')
    .toLowerCase();
}

/** dbt makes a model of a file's last query, under the file's name. */
function asModel(statements: readonly Statement[], path: string): Statement[] {
  const name = [MODEL, modelNameOf(path)];
  return statements.map((statement, index) =>
    index === statements.length - 1 && !statement.creates
      ? { ...statement, creates: { name, columns: NONE, isTemporary: false } }
      : statement,
  );
}
