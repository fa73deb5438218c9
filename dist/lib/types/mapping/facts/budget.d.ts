import type { SchemaNode } from '../../documents/node.js';
/**
 * The work that one schema may take to be mapped and compared. Every cycle closes by itself, but a few definitions
 * can still combine into more types than anyone would wait for. Steps are counted, so every machine refuses alike.
 */
export declare class Budget {
    private readonly schema;
    /** Counts the steps of a whole run. */
    private readonly work;
    private spent;
    constructor(schema: SchemaNode, 
    /** Counts the steps of a whole run. */
    work?: {
        steps: number;
    });
    get isSpent(): boolean;
    /** A full budget for other work on the same schema. */
    anew(): Budget;
    spend(steps: number): void;
}
