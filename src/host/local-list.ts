import { WorkTree } from '../git/work-tree.js';
import { type Inventory, takeInventory } from '../inventory/inventory.js';
import { type Listing, listingOf } from '../inventory/listing.js';
import { openSides } from '../sides/sides.js';
import type { Workspace } from './workspace.js';

/** The schemas of a commit, or without one of the work tree. */
export async function inventoryOf(workspace: Workspace, ref: string | undefined): Promise<Inventory> {
  const { repository } = workspace;
  const head = await (ref === undefined
    ? new WorkTree(repository).revision(repository.checkedOut().then(([commit]) => commit))
    : repository.revision(await repository.resolve(ref)));
  return takeInventory(await openSides({ ...workspace.requestFor(head), base: head, head }));
}

export async function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing> {
  return listingOf(await inventoryOf(workspace, ref));
}
