import type { Listing } from '../commands/list/listing.js';
export declare function renderListing({ schemas, passedOver, notices }: Listing): string;
