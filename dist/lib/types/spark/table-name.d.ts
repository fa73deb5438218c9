/** The parts of a name such as `sales.orders`, without their backticks. */
export declare function tableNameParts(name: string): string[];
