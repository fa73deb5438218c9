import { type WholeType } from '../check/files.js';
import type { Outcome } from '../check/outcome.js';
import { type Config, type Overrides } from '../config/config.js';
import { type Verification } from '../verify/verify.js';
export interface FileRequest {
    readonly cwd: string;
    readonly config: string | undefined;
    readonly overrides: Overrides;
}
export declare function mapOnDisk(file: string, request: FileRequest): WholeType & {
    readonly config: Config;
};
export declare function verifyOnDisk(file: string, tableFile: string, request: FileRequest): Verification;
export declare function diffOnDisk(oldFile: string, newFile: string, request: FileRequest): Outcome;
