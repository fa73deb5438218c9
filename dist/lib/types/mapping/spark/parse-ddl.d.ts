import { DriftError } from '../../support/errors.js';
import { type SparkType, type StructField } from './types.js';
/** Reads a Spark DDL type, such as `array<decimal(12,2)>`, or a column list, such as `a INT NOT NULL, b STRING`. */
export declare function parseDdl(text: string): SparkType;
export declare class DdlParser {
    protected readonly text: string;
    protected offset: number;
    protected token: string;
    constructor(text: string);
    whole<T>(read: (parser: this) => T): T;
    type(depth: number): SparkType;
    protected otherType(): SparkType;
    fields(depth: number): StructField[];
    protected name(): string;
    protected field(depth: number): StructField;
    private map;
    private decimal;
    private interval;
    private unit;
    protected number(): number;
    protected string(): string;
    private angled;
    protected take(): string;
    protected accept(word: string): boolean;
    protected expect(word: string): void;
    protected expected(what: string): DriftError;
    protected error(problem: string): DriftError;
}
