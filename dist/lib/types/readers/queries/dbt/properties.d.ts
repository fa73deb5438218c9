import { type Session } from '../plan.js';
import { type DbtProject } from './project.js';
/** Reads the tests, contracts, snapshots and exposures of a YAML file. Throws a DriftError if it cannot be parsed. */
export declare function readProperties(path: string, project: DbtProject, session: Session): void;
