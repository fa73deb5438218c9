import { type WholeType } from '../commands/check/files.js';
import type { Outcome } from '../commands/check/outcome.js';
import { type Verification } from '../commands/verify/verify.js';
import { type Config, type Overrides } from '../project/config/config.js';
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
