import type { Part } from '../containers/container.js';
export type Selectable = Pick<Part, 'name' | 'givenName' | 'pointer' | 'sharedAt'>;
/** Whether the text after a `#` names a schema: by its name, or by its pointer or one above it. Either may be a glob. */
export declare function selects(selector: string, schema: Selectable): boolean;
/** The pointer with names for positions, as in `/events/checkout/schema`. A schema that a pointer selected is already named so. */
export declare function pointerByName({ name, givenName, pointer }: Selectable): string;
/** The names of the list items on the way to a schema that a pointer found. */
export declare function itemNamesOf({ name, givenName, pointer }: Selectable): readonly string[];
