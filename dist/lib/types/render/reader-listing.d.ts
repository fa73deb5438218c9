import type { ReaderListing } from '../commands/readers.js';
export declare function renderReaderListing({ columns, searched }: ReaderListing): string;
