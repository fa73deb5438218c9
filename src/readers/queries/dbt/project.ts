import type { Json } from '../../../documents/json.js';
import { isObject } from '../../../documents/json.js';
import { SchemaDocument, type SchemaNode } from '../../../documents/node.js';
import { parseYaml } from '../../../documents/parse-yaml.js';
import { folderOf, isInside, joinPath, nameOf } from '../../../documents/revisions/paths.js';
import { backquote } from '../../../mapping/spark/names.js';
import { getOrCreate, lazy, maxBy, NONE, present } from '../../../support/collections.js';
import { attempt, DriftError } from '../../../support/errors.js';
import type { QueryParameters } from '../parameters.js';
import { HOLE } from '../passage.js';
import type { Creation } from '../plan.js';
import { MODEL, modelNamed } from '../plan.js';
import type { Functions, JinjaValue } from './template.js';
import { isTemplate, renderTemplate } from './template.js';

const PROJECT_FILE = 'dbt_project.yml';
const PROPERTIES = /^["']?(sources|models|snapshots|exposures|macros)["']?\s*:/m;

/** Whether dbt may keep its project settings or its properties in this file. */
export function isYamlFile(path: string): boolean {
  return /\.ya?ml$/.test(path);
}

export function projectFoldersAmong(paths: readonly string[]): string[] {
  return paths.filter((path) => nameOf(path) === PROJECT_FILE).map(folderOf);
}

export function itemsAt(node: SchemaNode | undefined, key: string): readonly SchemaNode[] {
  return node?.get(key)?.items() ?? NONE;
}

/** A setting that may stand by itself or under `config`. */
export function settingOf(node: SchemaNode | undefined, key: string): SchemaNode | undefined {
  return node?.get(key) ?? node?.at(['config', key]);
}

export function textOf(node: SchemaNode | undefined): string | undefined {
  return typeof node?.value === 'string' || typeof node?.value === 'number' ? String(node.value) : undefined;
}

/** A model that YAML describes. Each of its versions is one. */
export interface DescribedModel {
  readonly entry: SchemaNode;
  readonly version: SchemaNode | undefined;
  readonly name: string;
  /** The name of its file, without the ending. */
  readonly file: string;
  readonly alias: string | undefined;
}

export function modelsIn(entry: SchemaNode): DescribedModel[] {
  const name = textOf(entry.get('name'))?.toLowerCase() ?? '';
  const versions = itemsAt(entry, 'versions');
  return (versions.length > 0 ? versions : [undefined]).map((version) => {
    const own = version ? `${name}_v${textOf(version.get('v'))}` : name;
    const alias = textOf(settingOf(version, 'alias') ?? settingOf(entry, 'alias')) ?? own;
    return { entry, version, name, file: textOf(version?.get('defined_in'))?.toLowerCase() ?? own, alias };
  });
}

/** The YAML files of one checkout. A large project has hundreds, so only those with a word are parsed. */
export class DbtFiles {
  private readonly documents = new Map<string, SchemaNode | DriftError>();
  private readonly properties = lazy(
    () =>
      new Map([...this.texts].flatMap(([path, text]) => (PROPERTIES.test(text) ? [[path, text.toLowerCase()]] : []))),
  );

  constructor(readonly texts: ReadonlyMap<string, string>) {}

  document(path: string): SchemaNode | DriftError {
    return getOrCreate(this.documents, path, () =>
      attempt(() => new SchemaDocument(path, '', parseYaml(this.texts.get(path) ?? '')).root),
    );
  }

  hasProperties(path: string): boolean {
    return this.properties().has(path);
  }

  /** The entries under a key, in the files that have a word. */
  entries(key: string, word: string): SchemaNode[] {
    return [...this.properties()].flatMap(([path, text]) => {
      const root = text.includes(word) && text.includes(key) ? this.document(path) : undefined;
      return root instanceof DriftError ? [] : itemsAt(root, key);
    });
  }
}

/** What the names in the templates of one dbt project mean. */
export class DbtProject {
  private readonly models = new Map<string, DescribedModel[]>();
  private readonly sources = new Map<string, { source: SchemaNode; entry: SchemaNode }[]>();

  constructor(
    readonly folder: string,
    readonly files: DbtFiles,
  ) {}

  get isDeclared(): boolean {
    return this.files.texts.has(this.settingsFile);
  }

  get settingsFile(): string {
    return joinPath(this.folder, PROJECT_FILE) as string;
  }

  holdsProperties(path: string): boolean {
    if (path === this.settingsFile) return true;
    return (
      this.files.hasProperties(path) && (this.isDeclared || /^version: 2\b/m.test(this.files.texts.get(path) ?? ''))
    );
  }

  /** The other words by which templates may mean a table or a model. */
  aliasesOf(name: string): string[] {
    const sources = this.sourcesWith(name).filter(({ entry }) =>
      textOf(entry.get('identifier'))?.toLowerCase().includes(name),
    );
    const models = this.modelsWith(name).filter(({ file }) => file === name);
    return present([
      ...sources.map(({ entry }) => textOf(entry.get('name'))?.toLowerCase()),
      ...models.map((model) => model.name),
    ]);
  }

  setsVariableTo(words: RegExp): boolean {
    return words.test(this.variablesText());
  }

  /** The model that a file defines. */
  modelIn(path: string, alias?: string): Creation {
    const name = nameOf(path)
      .replace(/\.\w+$/, '')
      .toLowerCase();
    return modelNamed(name, alias ?? this.modelsWith(name).find(({ file }) => file === name)?.alias);
  }

  /** The name that `ref()` gives. Its arguments are a package perhaps, the model, and a version perhaps. */
  ref(args: readonly string[]): string[] {
    const wanted = args.length > 1 && /^\d/.test(args.at(-1) ?? '') ? args.at(-1) : undefined;
    const name = (args.at(wanted === undefined ? -1 : -2) ?? HOLE).toLowerCase();
    const versions = this.modelsWith(name).filter((model) => model.name === name && model.version);
    const numberOf = ({ version }: DescribedModel): string | undefined => textOf(version?.get('v'));
    const chosen = wanted ?? textOf(versions[0]?.entry.get('latest_version'));
    const model =
      versions.find((each) => numberOf(each) === chosen) ?? maxBy(versions, (each) => Number(numberOf(each)));
    return [MODEL, model?.file ?? name];
  }

  /** A source may be declared in a local package, so one of another project counts where this has none. */
  source(sourceName: string, table: string, parameters: QueryParameters, depth = 0): string[] {
    const found = this.sourcesWith(table.toLowerCase()).filter(
      (each) => textOf(each.source.get('name')) === sourceName && textOf(each.entry.get('name')) === table,
    );
    const { source, entry } = found.find((each) => isInside(each.source.file, this.folder)) ?? found[0] ?? {};
    const parts = [
      textOf(source?.get('database') ?? source?.get('catalog')),
      textOf(source?.get('schema')) ?? sourceName,
      textOf(entry?.get('identifier')) ?? table,
    ];
    return present(parts).flatMap((part) => this.rendered(part, parameters, depth).replaceAll('`', '').split('.'));
  }

  functions(parameters: QueryParameters, depth = 0): Functions {
    const spelt = (parts: readonly string[]): string => parts.map(backquote).join('.');
    return (name, args) => {
      const texts = args.map((each) => (typeof each === 'string' ? each : HOLE));
      const [first, second = HOLE] = texts;
      if (name === 'this') return 'this';
      // It selects the columns of a relation.
      if (/(^|\.)star$/.test(name) && args.length > 0) return '*';
      if (first === undefined) return parameters.factFor(name) ?? parameters.factFor(name.replace(/^params\./, ''));
      if (name === 'ref') return spelt(this.ref(texts));
      if (name === 'source') return spelt(this.source(first, second, parameters, depth));
      if (name !== 'var' && name !== 'env_var') return undefined;
      // `--vars` and the environment beat all that the repository says.
      return (
        parameters.factFor(first) ??
        parameters.guess((name === 'var' ? this.variable(first, parameters, depth) : undefined) ?? args[1])
      );
    };
  }

  private readonly settings = lazy(() => {
    const root = this.isDeclared ? this.files.document(this.settingsFile) : undefined;
    return root instanceof DriftError ? undefined : root;
  });

  private readonly variablesText = lazy(() => this.settings()?.get('vars')?.text ?? '');

  private variable(name: string, parameters: QueryParameters, depth: number): JinjaValue {
    const variables = this.settings()?.get('vars');
    const scopes = [
      variables?.get(textOf(this.settings()?.get('name')) ?? ''),
      variables,
      ...(variables?.members() ?? NONE),
    ];
    const value = present(scopes.map((scope) => scope?.get(name)))[0]?.value;
    const known = (each: Json | undefined): JinjaValue => {
      if (typeof each === 'boolean') return each;
      return typeof each === 'string' || typeof each === 'number'
        ? this.rendered(String(each), parameters, depth)
        : undefined;
    };
    if (isObject(value)) return Object.entries(value).map(([key, each]) => [key, known(each)]);
    return Array.isArray(value) ? value.map(known) : known(value);
  }

  /** A value in a YAML file may be a template too. */
  private rendered(text: string, parameters: QueryParameters, depth: number): string {
    if (!isTemplate(text)) return text;
    const [only, ...others] = depth < 2 ? renderTemplate(text, this.functions(parameters, depth + 1)).variants : NONE;
    return only && others.length === 0 ? only.text.trim() : HOLE;
  }

  private sourcesWith(word: string): { source: SchemaNode; entry: SchemaNode }[] {
    return getOrCreate(this.sources, word, () =>
      this.files
        .entries('sources', word)
        .flatMap((source) => itemsAt(source, 'tables').map((entry) => ({ source, entry }))),
    );
  }

  private modelsWith(name: string): DescribedModel[] {
    const word = name.replace(/_v\d+$/, '');
    return getOrCreate(this.models, word, () =>
      this.files
        .entries('models', word)
        .filter(({ file }) => isInside(file, this.folder))
        .flatMap(modelsIn),
    );
  }
}
