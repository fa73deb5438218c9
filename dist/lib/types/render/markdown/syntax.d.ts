/** Where files can be seen on the web. */
export interface Hosting {
    /** Such as `https://github.com/acme/events`. */
    readonly repositoryUrl: string;
    /** What comes before a pull request's number. */
    readonly pullRequestUrl?: string;
}
/** Foreign prose as plain text. A backslash does not stop a mention, a link or an emoji; a zero-width space does. */
export declare function plain(text: string): string;
export declare function fenced(text: string, language?: string): string;
/** `summary` is HTML, so it must hold nothing that a schema wrote. */
export declare function details(summary: string, body: string): string;
/** The cells are inline Markdown. */
export declare function row(cells: readonly string[]): string;
export declare function tableHead(titles: readonly string[]): string;
export declare function fileUrl({ repositoryUrl }: Hosting, commit: string, file: string, line: number): string;
export declare function link(text: string, url: string): string;
/** Puts the lines inside the item of a list that comes before them. */
export declare function indented(text: string): string;
export declare function bullets(texts: readonly string[]): string;
export declare function byteLength(text: string): number;
export declare function wordCount(text: string): number;
