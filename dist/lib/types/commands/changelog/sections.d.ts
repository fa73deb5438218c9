export declare const UNRELEASED = "Unreleased";
export interface Section {
    readonly name: string;
    readonly heading: string;
    readonly body: string;
}
/** Release notes with our marked block added or replaced. All else stays as its author wrote it. */
export declare function withMarkedBlock(notes: string, name: string, body: string): string;
/** A changelog file with one release's block added or replaced, under its heading and in version order. */
export declare function withSection(file: string, { name, heading, body }: Section): string;
