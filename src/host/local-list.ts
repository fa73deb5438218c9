import { buildListing, type Listing } from '../commands/list/listing.js';
import type { Survey } from '../commands/list/survey.js';
import { takeSurvey } from '../commands/list/survey.js';
import { openSides } from '../project/sides/sides.js';
import { WorkTree } from './git/work-tree.js';
import type { Workspace } from './workspace.js';

/** The schemas of a commit, or without one of the work tree. */
export async function surveyLocally(workspace: Workspace, ref: string | undefined): Promise<Survey> {
  const { repository } = workspace;
  const head = await (ref === undefined
    ? new WorkTree(repository).revision(repository.checkedOut().then(([commit]) => commit))
    : repository.revision(await repository.resolve(ref)));
  const request = workspace.requestFor(head);
  return takeSurvey(await openSides({ ...request, base: head, head }), request.overrides);
}

export async function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing> {
  return buildListing(await surveyLocally(workspace, ref));
}
