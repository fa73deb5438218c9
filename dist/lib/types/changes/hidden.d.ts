import type { Mapped } from '../mapping/graph.js';
import type { HiddenChange } from './change.js';
/**
 * Compares the shapes that fallbacks hide, as `get_json_object` sees them: by key and JSON kind, not by Spark type.
 * Each pair of types is examined once, however many fallbacks lead to it.
 */
export declare class HiddenShapes {
    private readonly pairs;
    /** A hidden field that was removed or retyped, if there is one. */
    firstChange(before: Mapped, after: Mapped): HiddenChange | undefined;
    private pairOf;
    private examine;
}
