import { Workspace } from '../host/workspace.js';
import type { Arguments, Command, Flags } from './arguments.js';
export declare const EXCLUDE: Flags;
export declare const READERS_IN: Flags;
export declare function openWorkspace(args: Arguments): Workspace;
export declare const CHECK: Command;
export declare const DIFF: Command;
