import { listLocally } from '../host/local-list.js';
import { renderListing } from '../render/listing.js';
import { inertJson } from '../render/log-safety.js';
import type { Command } from './arguments.js';
import { EXCLUDE, workspaceOf } from './check-command.js';
import { print } from './terminal.js';

const FORMATS = ['text', 'json'] as const;

export const LIST: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'List the schemas that a check sees, why, and what it cannot see',
  flags: {
    head: { value: 'REF', help: 'the commit to look at (default: the work tree)' },
    ...EXCLUDE,
    format: { value: 'NAME', help: `${FORMATS.join(', ')} (default: text)` },
  },
  examples: ['list', "list openapi.yaml 'registry.json#/schemas/*' --format json"],
  async run(args) {
    const render = args.choice('format', FORMATS) === 'json' ? inertJson : renderListing;
    print(render(await listLocally(workspaceOf(args), args.text('head'))));
    return 0;
  },
};
