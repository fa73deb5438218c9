/** Windows looks for a program in the child's own folder first, which would run a `git.exe` from the checked repository. */
export declare function programOnPath(name: string, searchPath: string): string;
