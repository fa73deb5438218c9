import type { SchemaNode } from '../../documents/node.js';
/** How to add waivers to a config file, by the way in which it writes those that it has. */
export interface WaiverLayout {
    /** Completes "Put this … the config file". */
    readonly where: string;
    /** Whether the key `accept` must be written too. */
    readonly needsKey: boolean;
    /** What stands before and after each waiver. */
    readonly start: string;
    readonly end: string;
}
export declare const FIRST_WAIVERS: WaiverLayout;
export declare function waiverLayoutOf(text: string, accept: SchemaNode | undefined): WaiverLayout;
export declare function waiverLines(waivers: readonly string[], { needsKey, start, end }: WaiverLayout): string[];
