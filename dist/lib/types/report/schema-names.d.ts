import type { SchemaReport } from './report.js';
export type Address = Pick<SchemaReport, 'file' | 'pointer' | 'name'>;
/** Whether a name or glob in the config file means a schema. It may be relative to the root or to that file's folder. */
export declare function schemaMatcher(pattern: string, folder: string): (schema: Address) => boolean;
