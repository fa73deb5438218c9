import type { Expression } from './queries/query.js';
import type { Mark } from './values.js';
/** A query gives one literal where a column has another. */
type Replacement = readonly [from: string, to: string];
export declare function literalsAmong(expressions: readonly Expression[]): string[];
/** Whether a literal in a query means a value of the schema. */
export declare function isSameValue({ form }: Mark, written: string, value: string): boolean;
/** Those of `CASE WHEN status = 'settled' THEN 'paid' ELSE status END`, where only the `ELSE` passes the column on. */
export declare function replacementsIn(tests: readonly Expression[], results: readonly Expression[]): readonly Replacement[];
/** Whether the new values all become old ones and each old one comes back, so that later queries see no change. */
export declare function undoes(replacements: readonly Replacement[], mark: Mark): boolean;
export {};
