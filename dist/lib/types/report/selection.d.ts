import type { Config } from '../config/config.js';
import type { FolderLinks } from '../revisions/symlinks.js';
/** `by-content` when only a look inside can tell. */
type Verdict = 'schema' | 'by-content' | 'no';
/** Which files a config takes for schemas, as far as their paths tell. */
export declare class Selection {
    private readonly config;
    private readonly scope;
    private readonly folderLinks;
    private readonly isListed;
    private readonly vouchesFor;
    private readonly isExcluded;
    private readonly endings;
    constructor(config: Config, scope: string, folderLinks: FolderLinks);
    lists(path: string): boolean;
    verdict(path: string): Verdict;
    private linkedPaths;
    private verdictByName;
}
export {};
