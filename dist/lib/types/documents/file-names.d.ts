export declare const CONFIG_NAMES: readonly [".spark-schema-drift.yml", ".spark-schema-drift.yaml"];
/** Whether the name alone allows for a schema, or for something that a `$ref` may point into. */
export declare function hasDataName(path: string): boolean;
export declare function isToolFile(path: string): boolean;
export declare function hasSchemaName(path: string): boolean;
export declare function withoutExtension(path: string): string;
