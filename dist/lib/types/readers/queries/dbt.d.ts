import type { Functions } from './template.js';
/** Starts the name that `ref()` gives. No table has it, because a model's real schema depends on the target. */
export declare const MODEL = "dbt model";
/** Whether dbt may keep its project settings or its sources in this file. */
export declare function isYamlFile(path: string): boolean;
export declare function projectFoldersAmong(paths: readonly string[]): string[];
/** What the templates of one dbt project mean, read from its YAML files. */
export declare class DbtProject {
    readonly folder: string;
    /** The text of each YAML file, by its path. */
    private readonly files;
    private readonly documents;
    constructor(folder: string, 
    /** The text of each YAML file, by its path. */
    files: ReadonlyMap<string, string>);
    get isDeclared(): boolean;
    /** The names under which the sources files know a table. */
    aliasesOf(table: string): string[];
    setsVariableTo(words: RegExp): boolean;
    private readonly variablesText;
    private get variables();
    functions(depth?: number): Functions;
    private sourceName;
    private variable;
    /** A value in a YAML file may be a template too. */
    private rendered;
    private readonly sourceFiles;
    /** A large project has hundreds of these files, so only those with the word are parsed. */
    private sourceTables;
    private document;
}
