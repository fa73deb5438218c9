import { readersLocally } from '../host/local-commands.js';
import { Workspace } from '../host/workspace.js';
import { renderReaderListing } from '../render/reader-listing.js';
import type { Command } from './arguments.js';
import { READERS_IN } from './check-command.js';
import { print, TEXT_OR_JSON, textOrJson } from './terminal.js';

export const READERS: Command = {
  operands: '[TABLE [COLUMN]]',
  operandCount: [0, 2],
  summary: 'List the queries that read a table or a column, with their owners',
  flags: {
    deprecated: { help: 'each deprecated field, its sunset, and the queries that still hold it up' },
    ...READERS_IN,
    ...TEXT_OR_JSON,
  },
  examples: ['readers sales.orders address.zip', 'readers --deprecated --readers-in ../analytics --format json'],
  async run(args) {
    const render = textOrJson(args, renderReaderListing);
    const [table, column] = args.operands;
    const workspace = new Workspace({
      cwd: process.cwd(),
      config: args.text('config'),
      overrides: args.overrides,
      readersIn: args.all('readers-in'),
    });
    print(render(await readersLocally(workspace, { table, column, deprecated: args.has('deprecated') })));
    return 0;
  },
};
