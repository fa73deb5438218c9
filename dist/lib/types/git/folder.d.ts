/** A repository's `.git` folder. Looking there saves a process, which costs as much as comparing a schema. */
export declare class GitFolder {
    readonly path: string;
    private constructor();
    /** Undefined where git keeps its files elsewhere, as for a linked work tree or a submodule. */
    static of(root: string): GitFolder | undefined;
    has(name: string): boolean;
    /** Empty for a file that does not exist. */
    text(name: string): string;
    /** The text of the config file. Undefined where that is not all there is. */
    wholeConfig(): string | undefined;
}
