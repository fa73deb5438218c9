import { Passage } from '../passage.js';
import type { Plan, Session } from '../plan.js';
import type { Token } from '../tokens.js';
/** Adds a plan for each query of some SQL, and a region for each other statement. Gives the plans. */
export declare function readSql(passage: Passage, session: Session, others?: Partial<Plan>): Plan[];
/** Why SQL may use a column that it does not name. */
export declare function gapIn(tokens: readonly Token[]): string | undefined;
