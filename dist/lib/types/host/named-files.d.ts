import { type Overrides } from '../config/config.js';
import type { Outcome } from '../report/comparer.js';
import { type WholeType } from '../report/files.js';
export interface FileRequest {
    readonly cwd: string;
    readonly config: string | undefined;
    readonly overrides: Overrides;
}
export declare function mapOnDisk(file: string, request: FileRequest): WholeType;
export declare function diffOnDisk(oldFile: string, newFile: string, request: FileRequest): Outcome;
