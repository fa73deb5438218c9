import * as core from '@actions/core';
import { describeError } from '../errors.js';
import { Workspace } from '../host/workspace.js';
import { runChangelog } from './changelog-mode.js';
import { runCheck } from './check-mode.js';
import { Event } from './event.js';
import { readInputs } from './inputs.js';
import { fail } from './runner.js';

async function run(): Promise<void> {
  const inputs = readInputs();
  const event = new Event();
  const openWorkspace = (): Workspace =>
    new Workspace(inputs.settings, { isRunner: true, token: inputs.token, serverUrl: event.serverUrl });
  await (inputs.mode === 'check'
    ? runCheck(openWorkspace, event, inputs)
    : runChangelog(openWorkspace(), event, inputs));
}

run().catch((error: unknown) => {
  fail(describeError(error));
  core.setOutput('passed', false);
});
