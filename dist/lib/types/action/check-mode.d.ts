import type { Workspace } from '../host/workspace.js';
import type { Event } from './event.js';
import type { Inputs } from './inputs.js';
export declare function runCheck(openWorkspace: () => Workspace, event: Event, inputs: Inputs): Promise<void>;
