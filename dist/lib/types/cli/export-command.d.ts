import type { Command } from './arguments.js';
export declare const EXPORT: Command;
