import { Passage } from './passage.js';
import type { Session } from './plan.js';
/** Scala is not parsed. The SQL in its strings is read, and all else but its comments is a region. */
export declare function readScala(passage: Passage, session: Session): void;
