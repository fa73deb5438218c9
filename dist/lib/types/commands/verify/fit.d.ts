import { type MappingOptions } from '../../mapping/options.js';
import { type TableComparison } from './columns.js';
export interface Fit {
    readonly options: MappingOptions;
    /** One for each table. */
    readonly comparisons: readonly TableComparison[];
}
/** The options that leave the fewest differences, and among those the nearest to the present ones. */
export declare function bestFit(present: Fit, tryWith: (options: MappingOptions) => Fit | undefined, takesPins: boolean): Fit;
