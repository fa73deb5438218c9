import { type Json, type JsonPath, type Parsed } from './json.js';
/** What JSON.parse made of a text with no repeated key, so that the nth key of the text is the nth of the value. */
export declare class CleanJson implements Parsed {
    readonly value: Json;
    private readonly text;
    private readonly parseInDetail;
    readonly repeatedKeys: readonly never[];
    private detailed;
    private longNumbers;
    private countedLines;
    private constructor();
    static read(text: string, parseInDetail: () => Parsed): CleanJson | undefined;
    lineAt(path: JsonPath): number;
    keysAt(path: JsonPath): string[];
    digitsAt(path: JsonPath): string | undefined;
    private inDetail;
}
