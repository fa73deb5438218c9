import type { Checkout } from '../readers/files.js';
/** A further folder to search for readers. Reports name its files from the root of the checked repository. */
export declare function checkoutAt(folder: string, cwd: string, root: string): Checkout;
