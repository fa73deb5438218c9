import { listLocally } from '../host/local-commands.js';
import { renderListing } from '../render/listing.js';
import type { Command } from './arguments.js';
import { EXCLUDE, openWorkspace } from './check-command.js';
import { print, TEXT_OR_JSON, textOrJson } from './terminal.js';

export const LIST: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'List the schemas that a check sees, why, and what it cannot see',
  flags: {
    head: { value: 'REF', help: 'the commit to look at (default: the work tree)' },
    ...EXCLUDE,
    ...TEXT_OR_JSON,
  },
  examples: ['list', "list openapi.yaml 'registry.json#/schemas/*' --format json"],
  async run(args) {
    const render = textOrJson(args, renderListing);
    print(render(await listLocally(openWorkspace(args), args.text('head'))));
    return 0;
  },
};
