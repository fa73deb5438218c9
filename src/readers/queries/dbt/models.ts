import { NONE, present, unique, uniqueBy } from '../../../support/collections.js';
import { Passage } from '../passage.js';
import { modelNamed, type Session } from '../plan.js';
import { selecting } from '../query.js';
import { readSql } from '../sql/statements.js';
import type { Token } from '../tokens.js';
import { isName, nameAt, tokenize } from '../tokens.js';
import type { DbtProject } from './project.js';
import { renderTemplate } from './template.js';

const SNAPSHOT = /\{%[-+]?\s*snapshot\s+(\w+)/g;

/** The settings of a model or a snapshot that name its own columns. */
export const COLUMN_SETTINGS = [
  'unique_key',
  'updated_at',
  'check_cols',
  'partition_by',
  'clustered_by',
  'liquid_clustered_by',
  'zorder',
  'event_time',
];

/** dbt makes a model of a file's last query, under the file's name. A snapshot block has a name of its own. */
export function readModel(path: string, text: string, project: DbtProject, session: Session): void {
  const blocks = [...text.matchAll(SNAPSHOT)];
  if (blocks.length === 0) readBlock(path, text, project, session);
  for (const [position, { index, 1: name }] of blocks.entries()) {
    const start = position === 0 ? 0 : index;
    const above = text.slice(0, start).replace(/[^\n]/g, '');
    readBlock(`${name}.sql`, above + text.slice(start, blocks[position + 1]?.index), project, session);
  }
}

function readBlock(path: string, text: string, project: DbtProject, session: Session): void {
  const { variants, unread, macros, calls, settings } = renderTemplate(text, project.functions(session.parameters));
  if (settings.get('enabled')?.value === false) return;
  const alias = settings.get('alias')?.value;
  const model = project.modelIn(path, typeof alias === 'string' ? alias : undefined);
  session.parameters.learnFrom(text);
  const plans = uniqueBy(variants, (variant) => variant.text).flatMap((variant) => {
    const own = readSql(variant, session);
    const last = own.at(-1);
    if (last) last.creates ??= model;
    return own;
  });
  session.defines.push(...(macros.length > 0 ? macros.map((name) => modelNamed(name).name) : [model.name]));
  // A macro's body may be used with any table.
  session.regions.push({
    reason: 'macros are not run',
    text: new Passage(unread),
    kind: 'sql',
    names: unique(calls).map((name) => modelNamed(name).name),
    isOpen: plans.length === 0,
  });
  for (const { value, line } of plans.length > 0 ? present(COLUMN_SETTINGS.map((key) => settings.get(key))) : NONE)
    addUses(model.name, [String(value ?? '')], line, session);
}

/** Adds a plan that selects each name in these texts from a table or a model. */
export function addUses(table: readonly string[], texts: readonly string[], line: number, session: Session): void {
  const tokens = tokenize({ text: texts.join(' '), lineAt: () => line });
  const isStart = (token: Token, index: number): boolean =>
    isName(token) && tokens[index - 1]?.text !== '.' && tokens[index + 1]?.text !== '(';
  const names = tokens.flatMap((token, index) =>
    isStart(token, index) ? { kind: 'name' as const, parts: tokensOf(nameAt(tokens, index), line) } : [],
  );
  if (names.length > 0) session.addOn(tokensOf(table, line), (from) => selecting(from, names));
}

export function tokensOf(name: readonly string[], line: number): Token[] {
  return name.map((text) => ({ kind: 'quoted', text: text.toLowerCase(), line }));
}
