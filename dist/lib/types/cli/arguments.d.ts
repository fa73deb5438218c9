import type { Overrides } from '../project/config/config.js';
export interface Flag {
    /** What stands for its value in the help; a flag without one is a switch. */
    readonly value?: string;
    readonly repeatable?: true;
    readonly help: string;
}
export type Flags = Readonly<Record<string, Flag>>;
export interface Command {
    readonly operands: string;
    readonly operandCount: readonly [least: number, most: number];
    readonly summary: string;
    readonly flags: Flags;
    readonly examples: readonly string[];
    /** What exit code 1 means, if the command has it. */
    readonly failure?: string;
    /** Gives the exit code. */
    run(args: Arguments): Promise<number> | number;
}
export declare const SHARED_FLAGS: Flags;
export declare class Arguments {
    readonly operands: readonly string[];
    private readonly values;
    constructor(name: string, { flags: own, operands, operandCount }: Command, argv: readonly string[]);
    all(flag: string): string[];
    text(flag: string): string | undefined;
    has(flag: string): boolean;
    choice<T extends string>(flag: string, choices: readonly T[]): T | undefined;
    get overrides(): Overrides;
}
