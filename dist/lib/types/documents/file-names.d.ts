export declare const CONFIG_NAMES: readonly [".spark-schema-drift.yml", ".spark-schema-drift.yaml"];
/** What a `$ref` may leave out. */
export declare const IMPLIED_EXTENSIONS: readonly ["", ".json", ".yaml", ".yml"];
/** Whether the name alone allows for a schema, or for something that a `$ref` may point into. */
export declare function hasDataName(path: string): boolean;
export declare function isConfigFile(path: string): boolean;
export declare function isToolFile(path: string): boolean;
export declare function hasSchemaName(path: string): boolean;
export declare function withoutExtension(path: string): string;
export declare function withoutExtensions(path: string): string;
