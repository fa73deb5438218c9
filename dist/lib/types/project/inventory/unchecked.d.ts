import type { SchemaNode } from '../../documents/node.js';
import type { Config } from '../config/config.js';
import type { Side } from '../sides/side.js';
import type { Sides } from '../sides/sides.js';
import type { Scope } from './inventory.js';
import type { Schema } from './schema.js';
/** The outermost places in a file that look like the schema of an event, and the definitions that those hold. */
export declare function schemaLikePlaces(side: Side, file: string, isOneSchema: boolean): SchemaNode[];
/** For a file that no comparison covers and that cannot be looked into, though it may hold a schema. */
export declare function closedFileSentence(side: Side, file: string): string | undefined;
/** Tells which places of one side the checked schemas have in them, or reach through a `$ref`. */
export declare function coverageOf(schemas: readonly Schema[], side: Side): (place: SchemaNode) => boolean;
/** A file that the policy looks into with no `#`. What a `#` leaves out of a file is left out on purpose. */
export declare function isOpenToSearch(path: string, sides: Sides, scope: Scope): boolean;
/** Names the places, and the line of config that would check them. */
export declare function uncheckedSentence(file: string, places: readonly SchemaNode[], { policy, file: configFile }: Config): string;
