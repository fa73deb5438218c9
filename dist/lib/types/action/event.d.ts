import { type Json } from '../documents/json.js';
import type { Hosting } from '../render/markdown/syntax.js';
/** The run that we are in. The payload is read only through these checked accessors. */
export declare class Event {
    private readonly payload;
    readonly name: string;
    readonly sha: string;
    readonly ref: string;
    readonly runId: number;
    /** A re-run keeps the payload of its first attempt, however old. */
    readonly isRerun: boolean;
    readonly repository: string;
    readonly serverUrl: string;
    private readonly isGitea;
    constructor(env?: NodeJS.ProcessEnv, payload?: Json);
    get hosting(): Hosting;
    /** Gitea shows no job summary. */
    get summaryUrl(): string | undefined;
    /** The labels whose setting started this run. */
    get addedLabels(): string[];
    /** The `name` of each item of a list. */
    names(path: string): string[];
    /** A merge group names its pull request only in its ref. */
    get pullRequest(): number | undefined;
    text(path: string): string | undefined;
    number(path: string): number | undefined;
    /** Undefined also for the zeros that stand for a ref that does not exist. */
    commit(path: string): string | undefined;
    requiredCommit(path: string): string;
    value(path: string): Json | undefined;
}
