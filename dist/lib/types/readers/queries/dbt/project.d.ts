import { type SchemaNode } from '../../../documents/node.js';
import { DriftError } from '../../../support/errors.js';
import type { QueryParameters } from '../parameters.js';
import type { Creation } from '../plan.js';
import type { Functions } from './template.js';
/** Whether dbt may keep its project settings or its properties in this file. */
export declare function isYamlFile(path: string): boolean;
export declare function projectFoldersAmong(paths: readonly string[]): string[];
export declare function itemsAt(node: SchemaNode | undefined, key: string): readonly SchemaNode[];
/** A setting that may stand by itself or under `config`. */
export declare function settingOf(node: SchemaNode | undefined, key: string): SchemaNode | undefined;
export declare function textOf(node: SchemaNode | undefined): string | undefined;
/** A model that YAML describes. Each of its versions is one. */
export interface DescribedModel {
    readonly entry: SchemaNode;
    readonly version: SchemaNode | undefined;
    readonly name: string;
    /** The name of its file, without the ending. */
    readonly file: string;
    readonly alias: string | undefined;
}
export declare function modelsIn(entry: SchemaNode): DescribedModel[];
/** The YAML files of one checkout. A large project has hundreds, so only those with a word are parsed. */
export declare class DbtFiles {
    readonly texts: ReadonlyMap<string, string>;
    private readonly documents;
    private readonly properties;
    constructor(texts: ReadonlyMap<string, string>);
    document(path: string): SchemaNode | DriftError;
    hasProperties(path: string): boolean;
    /** The entries under a key, in the files that have a word. */
    entries(key: string, word: string): SchemaNode[];
}
/** What the names in the templates of one dbt project mean. */
export declare class DbtProject {
    readonly folder: string;
    readonly files: DbtFiles;
    private readonly models;
    private readonly sources;
    constructor(folder: string, files: DbtFiles);
    get isDeclared(): boolean;
    get settingsFile(): string;
    holdsProperties(path: string): boolean;
    /** The other words by which templates may mean a table or a model. */
    aliasesOf(name: string): string[];
    setsVariableTo(words: RegExp): boolean;
    /** The model that a file defines. */
    modelIn(path: string, alias?: string): Creation;
    /** The name that `ref()` gives. Its arguments are a package perhaps, the model, and a version perhaps. */
    ref(args: readonly string[]): string[];
    /** A source may be declared in a local package, so one of another project counts where this has none. */
    source(sourceName: string, table: string, parameters: QueryParameters, depth?: number): string[];
    functions(parameters: QueryParameters, depth?: number): Functions;
    private readonly settings;
    private readonly variablesText;
    private variable;
    /** A value in a YAML file may be a template too. */
    private rendered;
    private sourcesWith;
    private modelsWith;
}
