import { append, NONE, present, unique } from '../support/collections.js';
import { namesCreatedBy, namesDefinedIn } from './catalog.js';
import type { QueryFile } from './files.js';
import { languageOf } from './queries/cells.js';
import type { DbtProject } from './queries/dbt/project.js';
import { hasOpenQuery } from './queries/other.js';
import { HOLE } from './queries/passage.js';
import type { Plan, Script } from './queries/plan.js';
import { readScript } from './queries/script.js';
import type { SqlParser } from './queries/sql/parse.js';
import { namesAllSources, usesSpark } from './queries/strings.js';
import { lastWordOf, wordsIn } from './queries/tokens.js';
import { patternOfWords } from './table-mentions.js';
import { spellingsOf } from './watch.js';
import type { WatchedTable } from './watched-table.js';

/** A file that is worth reading closely. */
export interface OpenedFile extends QueryFile {
  readonly script: Script;
}

/** Whether the last part of a table's name has a parameter, or the table is read by its location. */
export function hasOpenTable({ text }: Plan): boolean {
  return /\b(from|join|into|update|using) (\S*\.)?[^\s.]*[\ue000/][^\s.]*(\s|\.(parquet|json|orc))|\bread_files /.test(
    text.text,
  );
}

/**
 * Follows the watched tables from word to word, through views and models, so that only the files on that way are
 * parsed. It may take in too much, and never too little.
 */
export class Reach {
  readonly opened: OpenedFile[] = [];
  /** The plans that may have to do with a watched table. */
  readonly plans = new Map<Plan, QueryFile>();
  /** The plans whose table is a parameter, and may be a watched one. */
  readonly vague = new Set<Plan>();
  private readonly names = new Set<string>();
  private readonly words = new Set<string>();
  /** What is to be done once a word leads to a watched table. */
  private readonly waiting = new Map<string | Plan, (() => void)[]>();
  private readonly due: (() => void)[] = [];
  private readonly columns: RegExp | undefined;
  /** The database of a watched table, before a parameter. */
  private readonly databases: RegExp | undefined;
  private readonly projects: readonly DbtProject[];

  constructor(
    files: readonly QueryFile[],
    tables: readonly WatchedTable[],
    private readonly parse: SqlParser,
  ) {
    this.projects = unique(files.map(({ project }) => project));
    for (const { name } of tables) this.add(name.at(-1) as string);
    // Where the table is a parameter, only the column's name shows that a file may matter.
    const words = tables.flatMap(({ watches }) =>
      watches.flatMap((watch) => (watch.wantsOnlyHarm ? [] : spellingsOf(watch))),
    );
    this.columns = words.length > 0 ? patternOfWords(words) : undefined;
    const databases = present(tables.map(({ name }) => name.at(-2)));
    this.databases =
      databases.length > 0 && this.columns
        ? new RegExp(`(${patternOfWords(databases).source})\\.([$%{\ue000]|["']\\s*\\+)`, 'i')
        : undefined;
    const groups = [true, false].map((isParsed) => ({
      closed: files.filter((file) => file.holdsQueries === isParsed),
      seen: 0,
    }));
    const lagging = (): (typeof groups)[number] | undefined => groups.find(({ seen }) => seen < this.names.size);
    // The other files are many, so they are searched only when the queries give no further name.
    for (let group = lagging(); group; group = lagging()) {
      const [names, columns] = [
        patternOfWords([...this.names].slice(group.seen)),
        group.seen === 0 ? this.columns : undefined,
      ];
      group.seen = this.names.size;
      group.closed = group.closed.filter((file) => !this.open(file, names, columns));
      for (let next = this.due.pop(); next; next = this.due.pop()) next();
    }
  }

  private add(name: string): void {
    if (this.names.has(name) || name === '' || name.includes(HOLE)) return;
    const word = lastWordOf(name);
    this.names.add(name);
    this.words.add(word);
    this.release(word);
    for (const project of this.projects) for (const alias of project.aliasesOf(name)) this.add(alias);
  }

  private release(key: string | Plan): void {
    for (const action of this.waiting.get(key) ?? NONE) this.due.push(action);
    this.waiting.delete(key);
  }

  private open(file: QueryFile, names: RegExp, columns: RegExp | undefined): boolean {
    const text = file.text();
    const isSet =
      (file.facts.size > 0 && names.test([...file.facts.values()].join(' '))) ||
      (text.includes('var(') && file.project.setsVariableTo(names));
    const mayHaveOpenTable = (): boolean => {
      const language = languageOf(file.path);
      return language === 'sql'
        ? /[{$`]|identifier\s*\(|read_files/i.test(text)
        : (language !== 'other' && usesSpark(text) && !namesAllSources(text)) || hasOpenQuery(text);
    };
    if (
      !(
        isSet ||
        names.test(text) ||
        (columns && (this.databases?.test(text) || (columns.test(text) && mayHaveOpenTable())))
      )
    )
      return false;
    if (!file.isDescription()) this.follow({ ...file, script: readScript(file, text, this.parse) });
    return true;
  }

  private follow(file: OpenedFile): void {
    const { plans, regions, defines } = file.script;
    const passOn = (): void => {
      for (const name of defines) this.add(name.at(-1) ?? '');
    };
    const namesColumn = this.columns?.test(file.text()) === true;
    this.opened.push(file);
    for (const plan of plans) {
      const take = (): void => {
        if (this.plans.has(plan)) return;
        this.plans.set(plan, file);
        this.release(plan);
        for (const name of plan.result === 'escapes' ? namesDefinedIn(file.script) : namesCreatedBy(plan))
          this.add(name.at(-1) ?? '');
      };
      for (const input of plan.inputs) append(this.waiting, input, take);
      this.waitFor(wordsIn(plan.text.text).keys(), take);

      if (
        ((namesColumn || this.databases?.test(plan.text.text)) && hasOpenTable(plan)) ||
        plan.inputs.some((input) => this.vague.has(input))
      )
        this.vague.add(plan);
    }
    for (const { text, names = NONE } of defines.length > 0 ? regions : NONE)
      this.waitFor([...wordsIn(text.text).keys(), ...names.map((name) => lastWordOf(name.at(-1) ?? ''))], passOn);
  }

  private waitFor(words: Iterable<string>, action: () => void): void {
    for (const word of words) {
      if (this.words.has(word)) this.due.push(action);
      else append(this.waiting, word, action);
    }
  }
}
