import type { Schema } from '../inventory/schema.js';
import type { VersionFile, Versions } from '../pairing/versions.js';
/** Follows each schema through the versions of its file, as the check of each step did. */
export declare function followVersions(versions: readonly (readonly Schema[])[]): Schema[][];
/** The older versions that registry exports hold beside these schemas, the oldest first. */
export declare function olderVersions(schemas: readonly Schema[]): Schema[];
/** The files whose rows share a table, the oldest first: those of one major version, or else copies in other formats. */
export declare function filesSharingTable({ path, file, side }: Schema, versions: Versions): VersionFile[];
