export declare function digest(content: string | Uint8Array): string;
