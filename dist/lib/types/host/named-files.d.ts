import { type Overrides } from '../config/config.js';
import type { MappedSchema } from '../mapping/mapper.js';
import type { Outcome } from '../report/comparer.js';
import type { SparkType } from '../spark/types.js';
export interface FileRequest {
    readonly cwd: string;
    readonly config: string | undefined;
    readonly overrides: Overrides;
}
export declare function mapOnDisk(file: string, request: FileRequest): {
    type: SparkType;
    schema: MappedSchema;
};
export declare function diffOnDisk(oldFile: string, newFile: string, request: FileRequest): Outcome;
