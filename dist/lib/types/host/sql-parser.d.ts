/** Runs the parser in a thread, because after some inputs it fails for good or never returns. A new thread then takes over. */
export declare function parseSql(sql: string): string | undefined;
