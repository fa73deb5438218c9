import type { Listing } from '../report/listing.js';
export declare function renderListing({ schemas, passedOver }: Listing): string;
