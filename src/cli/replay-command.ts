import { replayLocally } from '../host/local-commands.js';
import { renderReplay } from '../render/replay.js';
import type { Command } from './arguments.js';
import { EXCLUDE, openWorkspace, READERS_IN } from './check-command.js';
import { print, progressMeter, TEXT_OR_JSON, textOrJson } from './terminal.js';

export const REPLAY: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: "Say which past commits the work tree's config would have blocked, and which settings would clear them",
  flags: {
    last: { value: 'N', help: 'how many commits that changed a schema (default: 50)' },
    since: { value: 'DATE|REF', help: 'all from a day such as 2026-01-31, or after a tag or commit' },
    ...EXCLUDE,
    ...READERS_IN,
    ...TEXT_OR_JSON,
  },
  examples: ['replay', "replay 'schemas/**' --since v1.0.0 --format json"],
  async run(args) {
    const render = textOrJson(args, renderReplay);
    const range = { last: args.has('last') ? Number(args.text('last')) : undefined, since: args.text('since') };
    print(render(await replayLocally(openWorkspace(args), range, progressMeter('Replaying commits'))));
    return 0;
  },
};
