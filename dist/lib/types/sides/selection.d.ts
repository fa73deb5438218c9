import type { Config } from '../config/config.js';
import type { FolderLinks } from '../revisions/symlinks.js';
import { type Selectable } from './selectors.js';
/** `by-content` when only a look inside can tell. */
export type Verdict = 'schema' | 'by-content' | 'no';
/** Which files a config takes for schemas, as far as their paths tell. */
export declare class Selection {
    private readonly config;
    private readonly scope;
    private readonly folderLinks;
    private readonly isListed;
    private readonly vouchesFor;
    private readonly isExcluded;
    private readonly endings;
    private readonly files;
    private readonly selected;
    private readonly deselected;
    private readonly verdicts;
    private readonly withoutSelectors;
    constructor(config: Config, scope: string, folderLinks: FolderLinks);
    lists(path: string): boolean;
    /** What follows the `#` in the entries of `schemas` for a file. */
    selectorsOf(path: string): string[];
    /** What the entries with no `#` make of a file. */
    verdictAsWhole(path: string): Verdict;
    excludes(path: string, part?: Selectable): boolean;
    verdict(path: string): Verdict;
    private verdictThroughLinks;
    private linkedPaths;
    private verdictByName;
}
