import type { Expressions } from './expressions.js';
import type { Insert, Modify } from './queries/query.js';
import type { Relation } from './relation.js';
import type { Trace } from './trace.js';
export declare function traceInsert(insert: Insert, target: Relation, source: Relation, expressions: Expressions, trace: Trace): void;
export declare function traceModify({ actions }: Modify, target: Relation, source: Relation, expressions: Expressions, trace: Trace): void;
