import { type Stats } from 'node:fs';
import { type Content } from '../../documents/revisions/revision.js';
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
/** The top of the git work tree that holds `folder`. It asks the disk, so that it works without git. */
export declare function findRepositoryRoot(folder: string): string | undefined;
/** An absolute path as the core writes it. Undefined when it lies outside `root`. */
export declare function pathWithin(root: string, path: string): string | undefined;
/** The path with no symlink in its folders, and in the letter case that the disk has. Its end need not exist. */
export declare function canonical(path: string): string;
