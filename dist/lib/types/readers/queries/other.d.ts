import type { Excerpt } from './passage.js';
import type { Session } from './plan.js';
/** Whether a text has a `SELECT` whose table is a parameter. */
export declare function hasOpenQuery(text: string): boolean;
/** Text in a format that has no front end: all of it but its comments is one region. */
export declare function readOther(excerpt: Excerpt, reason: string, session: Session): void;
