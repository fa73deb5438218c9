import { type Stats } from 'node:fs';
import { type Content } from '../revisions/revision.js';
/** Never follows the last link. Undefined when nothing is there. */
export declare function statOf(path: string): Stats | undefined;
/** A file's bytes or a symlink's target. `file` names it in an error. */
export declare function readFromDisk(path: string, file: string): Content;
/** A file that the user named, so a link to it may lead anywhere. */
export declare function readNamedFile(path: string, file: string): Content;
/** All of a file or a pipe that the user named, or of a file descriptor. */
export declare function readWhole(path: string | number, file: string): Uint8Array;
/** "no such file or directory", without the code and the absolute path around it. */
export declare function systemReason(error: unknown): string;
