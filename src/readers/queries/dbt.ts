import type { Json } from '../../documents/json.js';
import { childOf, isObject } from '../../documents/json.js';
import { parseYaml } from '../../documents/parse-yaml.js';
import { folderOf, joinPath, nameOf } from '../../documents/revisions/paths.js';
import { backquote } from '../../mapping/spark/names.js';
import { getOrCreate, lazy, NONE } from '../../support/collections.js';
import { orUndefined } from '../../support/errors.js';
import { HOLE } from './passage.js';
import type { Functions, JinjaValue } from './template.js';
import { isTemplate, renderTemplate } from './template.js';

/** Starts the name that `ref()` gives. No table has it, because a model's real schema depends on the target. */
export const MODEL = 'dbt model';

const PROJECT_FILE = 'dbt_project.yml';

/** Whether dbt may keep its project settings or its sources in this file. */
export function isYamlFile(path: string): boolean {
  return /\.ya?ml$/.test(path);
}

export function projectFoldersAmong(paths: readonly string[]): string[] {
  return paths.filter((path) => nameOf(path) === PROJECT_FILE).map(folderOf);
}

function itemsAt(value: Json | undefined, key: string): Json[] {
  const items = childOf(value, key);
  return Array.isArray(items) ? items : [];
}

function spelt(parts: readonly string[]): string {
  return parts.map(backquote).join('.');
}

/** What the templates of one dbt project mean, read from its YAML files. */
export class DbtProject {
  private readonly documents = new Map<string, Json | undefined>();

  constructor(
    readonly folder: string,
    /** The text of each YAML file, by its path. */
    private readonly files: ReadonlyMap<string, string>,
  ) {}

  get isDeclared(): boolean {
    return this.files.has(joinPath(this.folder, PROJECT_FILE) as string);
  }

  /** The names under which the sources files know a table. */
  aliasesOf(table: string): string[] {
    return this.sourceTables(table).flatMap(({ entry }) =>
      String(childOf(entry, 'identifier')).toLowerCase().includes(table)
        ? String(childOf(entry, 'name')).toLowerCase()
        : [],
    );
  }

  setsVariableTo(words: RegExp): boolean {
    return words.test(this.variablesText());
  }

  private readonly variablesText = lazy(() => JSON.stringify(this.variables ?? ''));

  private get variables(): Json | undefined {
    return childOf(this.document(joinPath(this.folder, PROJECT_FILE) as string), 'vars');
  }

  functions(depth = 0): Functions {
    return (name, args) => {
      const [first, second] = args.map((each) => (typeof each === 'string' ? each : HOLE));
      if (name === 'this') return 'this';
      // It selects the columns of a relation.
      if (/(^|\.)star$/.test(name) && args.length > 0) return '*';
      if (first === undefined) return undefined;
      if (name === 'ref') return spelt([MODEL, second === undefined || /^\d+$/.test(second) ? first : second]);
      if (name === 'source') return spelt(this.sourceName(first, second ?? HOLE, depth));
      if (name === 'var') return this.variable(first, depth) ?? args[1];
      return name === 'env_var' ? args[1] : undefined;
    };
  }

  private sourceName(sourceName: string, table: string, depth: number): string[] {
    const { source, entry } =
      this.sourceTables(table.toLowerCase()).find(
        (each) => childOf(each.source, 'name') === sourceName && childOf(each.entry, 'name') === table,
      ) ?? {};
    const parts = [
      childOf(source, 'database') ?? childOf(source, 'catalog'),
      childOf(source, 'schema') ?? sourceName,
      childOf(entry, 'identifier') ?? table,
    ];
    return parts.flatMap((part) => (typeof part === 'string' ? this.rendered(part, depth).replaceAll('`', '') : []));
  }

  private variable(name: string, depth: number): JinjaValue {
    const { variables } = this;
    const scopes = [variables, ...(isObject(variables) ? Object.values(variables) : NONE)];
    const value = scopes.map((scope) => childOf(scope, name)).find((each) => each !== undefined);
    const known = (each: Json | undefined): JinjaValue =>
      typeof each === 'string' || typeof each === 'number' ? this.rendered(String(each), depth) : undefined;
    if (isObject(value)) return Object.entries(value).map(([key, each]) => [key, known(each)]);
    return Array.isArray(value) ? value.map(known) : known(value);
  }

  /** A value in a YAML file may be a template too. */
  private rendered(text: string, depth: number): string {
    if (!isTemplate(text)) return text;
    const [only, ...others] = depth < 2 ? renderTemplate(text, this.functions(depth + 1)).variants : NONE;
    return only && others.length === 0 ? only.text.trim() : HOLE;
  }

  private readonly sourceFiles = lazy(() =>
    [...this.files]
      .filter(([, text]) => /^["']?sources["']?\s*:/m.test(text))
      .map(([path, text]) => ({ path, text: text.toLowerCase() })),
  );

  /** A large project has hundreds of these files, so only those with the word are parsed. */
  private sourceTables(word: string): { source: Json; entry: Json }[] {
    return this.sourceFiles()
      .filter(({ text }) => text.includes(word))
      .flatMap(({ path }) => itemsAt(this.document(path), 'sources'))
      .flatMap((source) => itemsAt(source, 'tables').map((entry) => ({ source, entry })));
  }

  private document(path: string): Json | undefined {
    return getOrCreate(this.documents, path, () => orUndefined(() => parseYaml(this.files.get(path) ?? '').value));
  }
}
