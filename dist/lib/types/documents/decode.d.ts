export declare function lineAtOffset(text: string, offset: number): number;
/** The text of a file, with no byte-order mark and with `\n` line ends. */
export declare function decode(bytes: Uint8Array): string;
/** Never fails, for looking at files that may not be schemas at all. */
export declare function decodeLoosely(bytes: Uint8Array): string;
