import type { FolderLinks } from '../../documents/revisions/symlinks.js';
import type { Config } from '../config/config.js';
import type { Part } from '../containers/container.js';
/** `by-content` when only a look inside can tell. */
export type SchemaStatus = 'schema' | 'by-content' | 'no';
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
    private readonly statuses;
    private readonly withoutSelectors;
    constructor(config: Config, scope: string, folderLinks: FolderLinks);
    lists(path: string): boolean;
    /** What follows the `#` in the entries of `schemas` for a file. */
    selectorsOf(path: string): string[];
    /** What the entries with no `#` make of a file. */
    statusAsWhole(path: string): SchemaStatus;
    excludes(path: string, part?: Selectable): boolean;
    statusOf(path: string): SchemaStatus;
    private statusThroughLinks;
    private linkedPaths;
    private statusByName;
}
export type Selectable = Pick<Part, 'name' | 'givenName' | 'pointer' | 'sharedAt'>;
/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export declare function selects(selector: string, schema: Selectable): boolean;
/** The pointer with names for positions, as in `/events/checkout/schema`. A schema that a pointer selected is already named so. */
export declare function pointerByName({ name, givenName, pointer }: Selectable): string;
/** The names of the list items on the way to a schema that a pointer found. */
export declare function itemNamesOf({ name, givenName, pointer }: Selectable): readonly string[];
