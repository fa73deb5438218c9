import { basename } from 'node:path';
import { mapOnDisk } from '../host/named-files.js';
import { printType, TYPE_FORMATS } from '../mapping/spark/print.js';
import { inertType } from '../render/log-safety.js';
import { attempt, DriftError } from '../support/errors.js';
import { forCreation } from '../targets/index.js';
import type { Command } from './arguments.js';
import { diagnose, print } from './terminal.js';

export const MAP: Command = {
  operands: 'FILE',
  operandCount: [1, 1],
  summary: 'Print the Spark schema of a JSON Schema',
  flags: {
    format: { value: 'NAME', help: `${TYPE_FORMATS.join(', ')} (default: tree)` },
    table: { value: 'NAME', help: "the table's name in the monetdb format (default: the file's)" },
  },
  examples: ['map order.json', 'map order.json --format ddl --target delta', "map 'api.yaml#Order' --format python"],
  run(args) {
    const format = args.choice('format', TYPE_FORMATS) ?? 'tree';
    const [file] = args.operands as [string];
    const { type, warnings, config } = mapOnDisk(file, {
      cwd: process.cwd(),
      config: args.text('config'),
      overrides: args.overrides,
    });
    for (const warning of warnings) diagnose('warning', warning);
    const creation = forCreation(type, format === 'ddl' ? config.policy.targets : []);
    for (const warning of creation.warnings) diagnose('warning', `${file}: ${warning}`);
    const text = attempt(() => printType(creation.type, format, args.text('table') ?? basename(file).split('.')[0]));
    if (text instanceof DriftError) throw new DriftError(text.message, { file });
    print(inertType(text, format));
    return 0;
  },
};
