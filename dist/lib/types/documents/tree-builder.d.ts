import { DriftError } from '../support/errors.js';
import { type Json, type JsonObject, type Parsed } from './json.js';
type JsonContainer = JsonObject | Json[];
export declare function tooDeep(line: number): DriftError;
/** Builds plain values from a parser's events, keeping lines, key order and digits on the side. */
export declare class TreeBuilder {
    private readonly members;
    private readonly stack;
    private readonly repeats;
    private root;
    key(name: string, line: number): void;
    value(value: Json, line: number, digits?: string): void;
    /** A container opened inside an object with no key before it stays detached, as the value of a YAML merge does. */
    open(container: JsonContainer, line: number): void;
    close(): void;
    /** Copies the members that the open object lacks. Its own keys win, also those that come later. */
    merge(source: JsonObject): void;
    finish(): Parsed;
}
export {};
