import type { Sides } from '../sides/sides.js';
/** Whether the head has any schema at all. A file that cannot be had may be one. */
export declare function hasAnySchema(sides: Sides): Promise<boolean>;
