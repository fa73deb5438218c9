import type { Column } from '../../diff/change.js';
import type { Resolver } from '../../documents/resolver.js';
import type { Mapped } from '../../mapping/graph.js';
import type { ExampleChecker } from './checker.js';
/** What Spark's JSON reader makes of a value that it does not keep as it was. */
export type ReadResult = {
    readonly effect: 'null' | 'text';
} | {
    readonly effect: 'wrapped' | 'rounded' | 'truncated' | 'midnight' | 'epoch';
    readonly shown: string;
};
/** Undefined when the value survives, or when its fate is not certain. */
export declare function readAs(text: string, type: Mapped): ReadResult | undefined;
interface Example {
    /** JSON text. */
    readonly value: string;
    /** Completes "A stored `value` …". */
    readonly outcome: string;
}
/** A value that the old schema accepts and that the new type does not keep as it was. */
export declare function findExample(column: Column, checker: ExampleChecker, resolver: Resolver): Example | undefined;
export {};
