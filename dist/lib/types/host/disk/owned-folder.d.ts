export interface FolderChanges {
    readonly written: readonly string[];
    readonly removed: readonly string[];
    readonly isRecordStale: boolean;
}
/** A folder in which some files are ours. A record in it says which, with a digest of each. */
export declare class OwnedFolder {
    private readonly location;
    /** Names it in errors. */
    private readonly name;
    private readonly owned;
    constructor(location: string, 
    /** Names it in errors. */
    name: string);
    /** What it takes for the folder to hold `files`. A stale file that someone has edited is theirs, and stays. */
    changesFor(files: ReadonlyMap<string, string>): FolderChanges;
    apply(files: ReadonlyMap<string, string>, { written, removed }: FolderChanges): void;
    /** Git may check a file out with other line ends. */
    private read;
    private write;
    private remove;
}
