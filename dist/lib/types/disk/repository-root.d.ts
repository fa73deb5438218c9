/** The top of the git work tree that holds `folder`. It asks the disk, so that it works without git. */
export declare function findRepositoryRoot(folder: string): string | undefined;
/** An absolute path as the core writes it. Undefined when it lies outside `root`. */
export declare function pathWithin(root: string, path: string): string | undefined;
/** The path with no symlink in its folders, and in the letter case that the disk has. Its end need not exist. */
export declare function canonical(path: string): string;
