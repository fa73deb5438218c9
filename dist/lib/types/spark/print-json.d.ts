import type { Json } from '../documents/json.js';
import type { SparkType } from './types.js';
/** What Spark's `DataType.fromJson` reads. */
export declare function toSparkJson(type: SparkType): Json;
