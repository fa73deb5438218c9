import type { SparkType } from '../spark/types.js';
/** The text without the prompt before it, and without the quotes in which a prompt echoes a string. */
export declare function withoutPrompt(text: string): string;
/** What `print(df.schema)` prints, such as `StructType([StructField('id', LongType(), True)])`. */
export declare function fromRepr(text: string): SparkType;
