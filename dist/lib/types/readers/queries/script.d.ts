import type { DbtProject } from './dbt/project.js';
import type { Script } from './plan.js';
import type { SqlParser } from './sql/parse.js';
/** What a front end needs to know of a file beside its text. */
export interface SourceFile {
    readonly path: string;
    readonly project: DbtProject;
    /** What `parameters` in the config file says for it. */
    readonly facts: ReadonlyMap<string, string>;
}
/** Whether plans can come of a file. Any other can only be searched for names. */
export declare function hasFrontEnd({ path, project }: SourceFile): boolean;
/** A default may show a reader, and never rules one out. So a file that has one is read with it and without it. */
export declare function readScript(file: SourceFile, text: string, parse: SqlParser): Script;
