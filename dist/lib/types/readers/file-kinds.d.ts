import type { Content } from '../documents/revisions/revision.js';
/** Whether its name alone shows that a file holds no query. */
export declare function isPlainlyNoQuery(path: string): boolean;
/** Whether a file that cannot be read is only data, of which nothing is missed. */
export declare function isData(path: string): boolean;
/** Plain text is prose, unless it has a query or a setting. */
export declare function isProse(path: string, text: string): boolean;
/** Why a file's text cannot be had, if it cannot. */
export declare function whyUnreadable({ bytes, size }: Content): string | undefined;
