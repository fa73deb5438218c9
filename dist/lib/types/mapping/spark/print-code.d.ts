import type { SparkType } from './types.js';
export declare function toPython(type: SparkType): string;
export declare function toScala(type: SparkType): string;
