import { type Json, type JsonPath, type Parsed } from './json.js';
/** What JSON.parse made of a text in which every `":` ends a key, so that the nth of them is the nth key. */
export declare class CleanJson implements Parsed {
    readonly value: Json;
    readonly text: string;
    private readonly parseInDetail;
    readonly repeatedKeys: readonly never[];
    private detailed;
    private hasLongNumbers;
    private countedLines;
    private constructor();
    static read(text: string, parseInDetail: () => Parsed): CleanJson | undefined;
    lineAt(path: JsonPath): number;
    keysAt(path: JsonPath): string[];
    digitsAt(path: JsonPath): string | undefined;
    private inDetail;
}
