import type { MappingOptions } from './options.js';
/** Options as the config file spells them, each on one line. */
export declare function optionLines(options: Partial<MappingOptions>): string[];
