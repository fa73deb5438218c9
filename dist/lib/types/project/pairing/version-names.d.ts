/** Whether two paths differ only by a version. */
export declare function areVersions(first: string, second: string): boolean;
export declare function isHigherMajor(from: string, to: string): boolean;
export declare function withoutVersions(path: string): string;
/** `order.1.*.json` for `order.1.4.json`. A new major version must not slip into the old one's table through a star. */
export declare function globOfVersions(path: string): string;
/** Sorted by name, with the versions of one name together and the oldest first. */
export declare function sortedByVersion(paths: readonly string[]): string[];
export declare class VersionIndex {
    private readonly paths;
    private readonly families;
    constructor(paths: () => readonly string[]);
    /** The earlier versions of a path, the highest first. */
    before(path: string): Generator<string>;
    /** The path and its other versions, the oldest first. Empty when there are none. */
    around(path: string, withinMajor: boolean): string[];
}
