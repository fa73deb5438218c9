/** The parts of a name such as `sales.orders`, without their backticks. `placeholder` may stand where a letter can. */
export declare function tableNameParts(name: string, placeholder?: RegExp): string[];
/** The name as the config file would have it. */
export declare function joinTableName(parts: readonly string[]): string;
