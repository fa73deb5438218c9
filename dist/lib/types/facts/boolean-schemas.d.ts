import type { Json } from '../documents/json.js';
/** Whether a key says anything of the values that are valid, or of their Spark type. */
export declare function constrainsValues(key: string): boolean;
/** `true`, `{}`, or a schema of annotations alone. */
export declare function spellsTrue(value: Json | undefined): boolean;
/** `false`, or the `not` of a schema that allows anything. */
export declare function spellsFalse(value: Json | undefined): boolean;
