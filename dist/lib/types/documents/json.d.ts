export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json;
}
export type JsonPath = readonly string[];
/** A key that stands twice in one object. As in JSON parsers, the last value counts. */
export interface RepeatedKey {
    readonly path: JsonPath;
    readonly line: number;
    readonly firstLine: number;
    readonly isConflict: boolean;
}
/** A parsed file, with what plain JavaScript values forget. */
export interface Parsed {
    readonly value: Json;
    readonly repeatedKeys: readonly RepeatedKey[];
    lineAt(path: JsonPath): number;
    /** In the file's order, which JavaScript objects do not keep for keys like `"2"`. */
    keysAt(path: JsonPath): string[];
    /** The digits as written, where a double may have lost some. */
    digitsAt(path: JsonPath): string | undefined;
}
export declare function isObject(value: Json | undefined): value is JsonObject;
export declare function isContainer(value: Json | undefined): value is JsonObject | Json[];
export declare function childOf(value: Json | undefined, key: string): Json | undefined;
/** JavaScript lists keys like `"2"` first, wherever they stood. */
export declare function mayBeReordered(keys: readonly string[]): boolean;
/** Plain assignment would swallow the key `__proto__`. */
export declare function setOwn(object: JsonObject, key: string, value: Json): void;
export declare function pointerSegment(key: string): string;
export declare function parsePointer(pointer: string): string[];
