/** The date in UTC, as YYYY-MM-DD. */
export declare function today(): string;
