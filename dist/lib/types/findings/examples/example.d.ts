import { type Column } from '../../changes/change.js';
import type { Resolver } from '../../documents/resolver.js';
import type { ExampleChecker } from './checker.js';
interface Example {
    /** JSON text. */
    readonly value: string;
    /** Completes "A stored `value` …". */
    readonly outcome: string;
}
/** A value that the old schema accepts and that the new type does not keep as it was. */
export declare function exampleFor(column: Column, checker: ExampleChecker, resolver: Resolver): Example | undefined;
export {};
