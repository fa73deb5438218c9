import { type Command } from './arguments.js';
export declare function overview(commands: Readonly<Record<string, Command>>): string;
export declare function commandHelp(name: string, { operands, summary, flags, examples, failure }: Command): string;
