import type { Part } from '../containers/container.js';
export type Selectable = Pick<Part, 'name' | 'givenName' | 'pointer' | 'sharedAt'>;
/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export declare function selects(selector: string, schema: Selectable): boolean;
