import type { Command } from './arguments.js';
export declare const READERS: Command;
