import { type Command } from './arguments.js';
type Commands = Readonly<Record<string, Command>>;
/** Runs the command that the process's arguments name, and sets the exit code. */
export declare function dispatch(commands: Commands): void;
export {};
