import { type Listing } from '../list/listing.js';
import type { Survey } from '../list/survey.js';
import type { Workspace } from './workspace.js';
/** The schemas of a commit, or without one of the work tree. */
export declare function surveyLocally(workspace: Workspace, ref: string | undefined): Promise<Survey>;
export declare function listLocally(workspace: Workspace, ref: string | undefined): Promise<Listing>;
