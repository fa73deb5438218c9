import type { Config } from '../config/config.js';
import { type Matcher } from '../config/globs.js';
/** Which files a config takes for schemas, as far as their paths tell. */
export declare class Selection {
    private readonly config;
    private readonly scope;
    readonly lists: Matcher;
    private readonly vouchesFor;
    private readonly isExcluded;
    private readonly endings;
    constructor(config: Config, scope: string);
    /** `by-content` when only a look inside can tell. */
    verdict(path: string): 'schema' | 'by-content' | 'no';
}
