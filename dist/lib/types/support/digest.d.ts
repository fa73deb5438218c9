/** SHA-256 in hexadecimal. Comments store these, so it must never change. */
export declare function digest(content: string | Uint8Array): string;
