export declare function folderOf(path: string): string;
export declare function nameOf(path: string): string;
/** Undefined when the result would lie above the root. */
export declare function joinPath(folder: string, relative: string): string | undefined;
export declare function isInside(path: string, folder: string): boolean;
/** The folder itself, then each one above it, ending with the root. */
export declare function foldersUpFrom(folder: string): string[];
export declare function sharedPrefixLength(first: readonly string[], second: readonly string[]): number;
export declare function relativePath(folder: string, path: string): string;
export declare function byFile(first: {
    file: string;
}, second: {
    file: string;
}): number;
