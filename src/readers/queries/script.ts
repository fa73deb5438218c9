import { DriftError, withinStack } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { formatCount } from '../../support/wording.js';
import type { Cell } from './cells.js';
import { isNotebook, languageOf, splitCells } from './cells.js';
import { readModel } from './dbt/models.js';
import type { DbtProject } from './dbt/project.js';
import { readProperties } from './dbt/properties.js';
import { isTemplate } from './dbt/template.js';
import { readOther } from './other.js';
import { QueryParameters } from './parameters.js';
import { wholeText } from './passage.js';
import type { Plan, Script } from './plan.js';
import { Session } from './plan.js';
import { Program } from './python/program.js';
import { readScala } from './scala.js';
import type { SqlParser } from './sql/parse.js';
import { readSql } from './sql/statements.js';
import { usesSpark } from './strings.js';

/** What a front end needs to know of a file beside its text. */
export interface SourceFile {
  readonly path: string;
  readonly project: DbtProject;
  /** What `parameters` in the config file says for it. */
  readonly facts: ReadonlyMap<string, string>;
}

const NO_FRONT_END = 'it is not in a form that the check can follow';

/** Whether plans can come of a file. Any other can only be searched for names. */
export function hasFrontEnd({ path, project }: SourceFile): boolean {
  return languageOf(path) !== 'other' || project.holdsProperties(path);
}

/** A default may show a reader, and never rules one out. So a file that has one is read with it and without it. */
export function readScript(file: SourceFile, text: string, parse: SqlParser): Script {
  const read = (takesGuesses: boolean): Session => {
    const session = new Session(new QueryParameters(file.facts, takesGuesses), parse);
    const failure = withinStack(() => readInto(session, file, text));
    if (!(failure instanceof DriftError)) return session;
    const searched = new Session(new QueryParameters(file.facts, false), parse);
    readOther(wholeText(text), failure.message, searched);
    if (file.project.isDeclared) searched.defines.push(file.project.modelIn(file.path).name);
    return searched;
  };
  const guessed = read(true);
  if (!guessed.parameters.hasGuessed) return guessed;
  const { plans, regions, defines } = read(false);
  // Most guesses are values, and leave all but a few statements as they are.
  const keyOf = ({ line, text: own, creates }: Plan): string =>
    `${line} ${creates?.name} ${own.text.replace(/'[^'$]*'/g, '')}`;
  const [known, used] = [new Set(guessed.plans.map(keyOf)), new Set(plans.flatMap(({ inputs }) => inputs))];
  const isNew = (plan: Plan): boolean => plan.inputs.length > 0 || used.has(plan) || !known.has(keyOf(plan));
  return {
    plans: [...guessed.plans, ...plans.filter(isNew)],
    regions: [...guessed.regions, ...regions],
    defines: [...guessed.defines, ...defines],
  };
}

function readInto(session: Session, file: SourceFile, text: string): void {
  const { path, project } = file;
  const language = languageOf(path);
  // Jupytext keeps the cells of other languages in plain comments.
  if (/^# %%?sql\b/m.test(text)) readOther(wholeText(text.replace(/^#/gm, ' ')), NO_FRONT_END, session);
  const isForSpark = language === 'sql' || isNotebook(path, text) || usesSpark(text);
  if (!hasFrontEnd(file) || (language !== 'other' && !isForSpark)) {
    readOther(wholeText(text), NO_FRONT_END, session);
    return;
  }
  requireModestSize(path, text);
  if (language === 'other') readProperties(path, project, session);
  else if (language === 'sql' && !isNotebook(path, text) && (project.isDeclared || isTemplate(text)))
    readModel(path, text, project, session);
  else readCells(splitCells(path, text), file, session);
}

function readCells(cells: readonly Cell[], file: SourceFile, session: Session): void {
  const program = cells.some(({ language }) => language === 'python') ? new Program(session, file) : undefined;
  for (const { language, passage } of cells) if (language === 'sql') session.parameters.learnFrom(passage.text);
  for (const cell of cells) {
    const { language, passage } = cell;
    if (language === 'sql') readSql(passage, session);
    else if (language === 'python') program?.run(cell);
    else if (language === 'scala') readScala(passage, session);
    else readOther(passage, NO_FRONT_END, session);
  }
  program?.finish();
}

function requireModestSize(path: string, text: string): void {
  // Most of a notebook is its output.
  const limit = /\.ipynb$/i.test(path) ? LIMITS.fileBytes : LIMITS.queryBytes;
  if (text.length > limit) throw new DriftError(`it is larger than the limit of ${limit / 1024 / 1024} MiB`);
  if (text.split(/\\n(?!")|\n/, LIMITS.queryLines + 1).length > LIMITS.queryLines)
    throw new DriftError(`it has more than the limit of ${formatCount(LIMITS.queryLines)} lines`);
}
