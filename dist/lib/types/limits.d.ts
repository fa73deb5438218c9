/** Every bound on the work that an input can cause. docs/limits-and-speed.md explains each. */
export declare const LIMITS: {
    readonly fileBytes: number;
    readonly nesting: 1000;
    readonly aliasedValues: 1000000;
    readonly referenceChain: 500;
    readonly symlinkHops: 40;
    readonly columnDepth: 4000;
    readonly workPerSchema: 1000000;
    readonly expandedColumns: 200000;
    readonly migratedColumns: 5000;
    readonly repeatedPaths: 5000;
    readonly pathsPerChange: 50;
};
export declare function formatCount(count: number): string;
