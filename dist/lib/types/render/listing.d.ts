import type { Listing } from '../list/listing.js';
export declare function renderListing({ schemas, passedOver, notices }: Listing): string;
