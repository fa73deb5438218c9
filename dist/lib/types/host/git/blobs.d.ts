import { type Content } from '../../documents/revisions/revision.js';
import { type Git } from './process.js';
import type { Remote } from './remote.js';
/** The blobs of a repository, read in bulk: one git process for any number of them. */
export declare class Blobs {
    private readonly git;
    private readonly remote;
    private readonly contents;
    private readonly wanted;
    private readonly commits;
    private readonly listeners;
    private reading;
    private failure;
    constructor(git: Git, remote: Remote);
    /**
     * Requests that come together share one process. `commit` is where a partial clone looks for what it lacks.
     * `onRead` gets the position in `ids` of each blob that has arrived, while git goes on with the next.
     */
    load(ids: readonly string[], commit: string, onRead?: (index: number) => void): Promise<void>;
    read(id: string, file: string): Content;
    private readWanted;
    /** Left alone, git would fetch them one by one, and without our token. */
    private fetchMissing;
}
