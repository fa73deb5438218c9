type Version = readonly number[];
/** The versions of two paths that differ only by one. */
export declare function versionStep(from: string, to: string): [from: Version, to: Version] | undefined;
export declare function isHigherMajor(from: string, to: string): boolean;
export declare class VersionIndex {
    private readonly families;
    constructor(paths: Iterable<string>);
    /** The earlier versions of a path, the highest first. */
    before(path: string): string[];
}
export {};
