export declare const CONFIG_NAMES: readonly [".spark-schema-drift.yml", ".spark-schema-drift.yaml"];
/** What a `$ref` may leave out. */
export declare const IMPLIED_EXTENSIONS: readonly ["", ".json", ".yaml", ".yml"];
/** What `export` writes. These names are never taken for schemas, whatever the globs say. */
export declare const EXPORTED_JSON = ".spark-type.json";
export declare const EXPORT_RECORD = ".spark-schema-drift-export";
/** Whether the name alone allows for a schema, or for something that a `$ref` may point into. */
export declare function hasDataName(path: string): boolean;
export declare function hasDataEnding(path: string): boolean;
export declare function isConfigFile(path: string): boolean;
export declare function isToolFile(path: string): boolean;
export declare function hasSchemaName(path: string): boolean;
export declare function withoutExtension(path: string): string;
export declare function withoutExtensions(path: string): string;
