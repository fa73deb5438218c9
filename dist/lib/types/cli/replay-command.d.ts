import type { Command } from './arguments.js';
export declare const REPLAY: Command;
