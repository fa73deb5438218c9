/** Every bound on the work that an input can cause. docs/reference/limits.md explains each. */
export declare const LIMITS: {
    readonly fileBytes: number;
    readonly nesting: 1000;
    readonly aliasedValues: 1000000;
    readonly referenceChain: 500;
    readonly symlinkHops: 40;
    readonly columnDepth: 4000;
    readonly workPerSchema: 1000000;
    readonly workPerRun: 10000000;
    readonly workPerRunAndSchema: 1000;
    readonly expandedColumns: 200000;
    readonly properties: 200000;
    readonly migratedColumns: 5000;
    readonly snapshotDepth: 200;
    readonly repeatedPaths: 5000;
    readonly pathsPerChange: 50;
    readonly queryBytes: number;
    readonly queryLines: 200000;
    readonly statementsPerFile: 5000;
    readonly stepsPerProgram: 500000;
    readonly statementTokens: 100000;
    readonly workPerStatement: 5000000;
    readonly parseSeconds: 5;
};
