import { getOrCreate, NONE, unique } from '../support/collections.js';
import { DriftError, withinStack } from '../support/errors.js';
import type { QueryFile } from './files.js';
import { wordOf } from './mentions.js';
import { languageOf } from './queries/cells.js';
import { usesSpark } from './queries/code.js';
import { HOLE } from './queries/passage.js';
import type { Script } from './queries/script.js';
import { opaqueScript, readScript } from './queries/script.js';
import type { Statement } from './queries/statements.js';
import { isName, wordsOf } from './queries/tokens.js';
import type { WatchedTable } from './watch.js';
import { mayBeSameTable } from './watch.js';

/** A file that is worth reading closely. */
export interface OpenedFile extends QueryFile {
  readonly script: Script;
}

/** Follows the watched tables from name to name, through views and models, so that only the files on that way are parsed. */
export class Reach {
  readonly opened: OpenedFile[] = [];
  /** The statements that have a name which leads to a watched table. */
  readonly statements = new Map<Statement, QueryFile>();
  /** The models that may pass a watched table on in a way that is not understood, as through a macro. */
  readonly opaqueNames = new Set<string>();
  /** The last part of each name that leads to a watched table, with the tables that it leads to. */
  private readonly names = new Map<string, Set<WatchedTable>>();
  private readonly viewNames = new Set<string>();
  private closed: readonly QueryFile[];

  constructor(files: readonly QueryFile[], tables: readonly WatchedTable[]) {
    this.closed = files;
    for (const table of tables) {
      const name = table.name.at(-1) as string;
      this.add(name, [table]);
      for (const project of new Set(files.map((file) => file.project)))
        for (const alias of project.aliasesOf(name)) this.add(alias, [table]);
    }
    for (let count = 0; count < this.size; ) {
      count = this.size;
      this.open([...this.names.keys()], () => true);
      this.follow();
    }
    // Where the table is a parameter, only the column's name shows that a file may matter.
    const words = tables.flatMap(({ watches }) => watches.flatMap((watch) => wordOf(watch) ?? []));
    this.open(words, (text, path) =>
      languageOf(path) === 'sql' ? /[{$]|identifier\s*\(/i.test(text) : usesSpark(text),
    );
    this.follow();
  }

  /** The watched tables that a written name may lead to. */
  tablesBehind(name: readonly string[]): WatchedTable[] {
    const last = name.at(-1) ?? '';
    const known = last.includes(HOLE)
      ? [...this.names.keys()].filter((each) => mayBeSameTable([last], [each]))
      : [last];
    return known.flatMap((each) =>
      [...(this.names.get(each) ?? NONE)].filter(
        (table) => this.viewNames.has(each) || each !== table.name.at(-1) || mayBeSameTable(name, table.name),
      ),
    );
  }

  private get size(): number {
    return [...this.names.values()].reduce((sum, tables) => sum + tables.size, 0);
  }

  private add(name: string, tables: Iterable<WatchedTable>): void {
    const known = getOrCreate(this.names, name, () => new Set());
    for (const table of tables) known.add(table);
  }

  private open(words: readonly string[], mayMatter: (text: string, path: string) => boolean): void {
    if (words.length === 0) return;
    const pattern = new RegExp(
      unique(words)
        .map((word) => word.replace(/[^\w\u0080-\uffff]/g, '\\$&'))
        .join('|'),
      'i',
    );
    this.closed = this.closed.flatMap((file) => {
      const { text, path, project } = file;
      // A `var()` may stand for a table.
      if (
        typeof text !== 'string' ||
        !(pattern.test(text) || (text.includes('var(') && project.setsVariableTo(pattern))) ||
        !mayMatter(text, path)
      )
        return file;
      const script = withinStack(() => readScript(path, text, project));
      this.opened.push({ ...file, script: script instanceof DriftError ? opaqueScript(path, text) : script });
      return [];
    });
  }

  private follow(): void {
    for (const file of this.opened) {
      this.followOpaque(file.script);
      const local = new Map<string, Set<WatchedTable>>();
      for (const statement of file.script.statements) {
        const tables = new Set<WatchedTable>();
        for (const token of statement.tokens)
          for (const table of (isName(token) && (local.get(token.text) ?? this.names.get(token.text))) || NONE)
            tables.add(table);
        if (tables.size === 0) continue;
        this.statements.set(statement, file);
        const name = statement.creates?.name.at(-1);
        if (name === undefined || name.includes(HOLE)) continue;
        if (statement.creates?.isTemporary) local.set(name, tables);
        else {
          this.add(name, tables);
          this.viewNames.add(name);
        }
      }
    }
  }

  private followOpaque({ defines, calls, code, unread }: Script): void {
    if (defines.length === 0) return;
    const words = unique([...calls, ...wordsOf(code.text), ...wordsOf(unread.text)]);
    const tables = words.flatMap((word) => [...(this.names.get(word) ?? NONE)]);
    for (const name of tables.length > 0 ? defines : NONE) {
      this.add(name, tables);
      this.viewNames.add(name);
      this.opaqueNames.add(name);
    }
  }
}
