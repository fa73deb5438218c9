export declare function looksLikeSql(text: string): boolean;
/** The text of a string literal as its program sees it. */
export declare function unescaped(text: string): string;
/** Whether a program may use Spark. The SQL of another is meant for some other database. */
export declare function usesSpark(text: string): boolean;
/** Whether Spark code reads tables, and spells out the name of each. Any other may get a table from elsewhere. */
export declare function namesAllSources(text: string): boolean;
