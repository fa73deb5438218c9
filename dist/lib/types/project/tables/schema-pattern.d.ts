import type { PlaceholderValues } from '../config/globs.js';
import type { Address } from '../inventory/schema.js';
/** A key of `tables` or the `file` of a waiver. It may be relative to the root or to the config file's folder. */
export declare class SchemaPattern {
    readonly text: string;
    private readonly globs;
    readonly selector: string | undefined;
    private readonly coversFile;
    constructor(text: string, folder: string);
    /** Each schema that it covers has all of these among `wordsOf`. */
    get words(): string[];
    covers({ file, pointer, name }: Address): boolean;
    /** What the placeholders of the file's path stand for. Undefined when it does not match. */
    valuesInFile(file: string): PlaceholderValues | undefined;
    /** The same with those after the `#`. */
    valuesIn(schema: Address): PlaceholderValues | undefined;
    private readonly expressions;
    private capture;
}
/** The words under which a `WordIndex` of patterns finds those for a schema. */
export declare function wordsOf({ file, pointer, name }: Address): string[];
