import { type Inventory } from '../pairing/inventory.js';
import { type Listing } from '../report/listing.js';
import type { Workspace } from './workspace.js';
/** The schemas of a commit, or without one of the work tree. */
export declare function inventoryOf(workspace: Workspace, ref: string | undefined): Promise<Inventory>;
export declare function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing>;
