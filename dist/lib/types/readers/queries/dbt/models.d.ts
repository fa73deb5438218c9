import { type Session } from '../plan.js';
import type { Token } from '../tokens.js';
import type { DbtProject } from './project.js';
/** The settings of a model or a snapshot that name its own columns. */
export declare const COLUMN_SETTINGS: string[];
/** dbt makes a model of a file's last query, under the file's name. A snapshot block has a name of its own. */
export declare function readModel(path: string, text: string, project: DbtProject, session: Session): void;
/** Adds a plan that selects each name in these texts from a table or a model. */
export declare function addUses(table: readonly string[], texts: readonly string[], line: number, session: Session): void;
export declare function tokensOf(name: readonly string[], line: number): Token[];
