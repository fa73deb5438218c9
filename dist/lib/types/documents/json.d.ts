export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json;
}
export type JsonPath = readonly string[];
/** A parsed file, with what plain JavaScript values forget. */
export interface Parsed {
    readonly value: Json;
    /** Where it is kept anyway. */
    readonly text?: string;
    /** Keys that stand twice with one value. With two values the file is ambiguous, and is refused. */
    readonly repeatedKeys: readonly JsonPath[];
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
