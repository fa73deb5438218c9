import { join } from 'node:path';
import { EXPORT_FORMATS } from '../commands/export.js';
import { exportLocally } from '../host/local-commands.js';
import { inertLine } from '../render/log-safety.js';
import { DriftError } from '../support/errors.js';
import { plural } from '../support/wording.js';
import type { Command } from './arguments.js';
import { EXCLUDE, openWorkspace } from './check-command.js';
import { diagnose, diagnoseErrors, print } from './terminal.js';

export const EXPORT: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'Write the Spark schema of every schema into a folder, for the pipeline to read with',
  flags: {
    out: { value: 'DIR', help: 'the folder to write to' },
    format: { value: 'NAME', help: `${EXPORT_FORMATS.join(', ')} (default: json)` },
    check: { help: 'write nothing, and exit 1 if the folder is out of date' },
    ...EXCLUDE,
  },
  examples: ['export --out spark', "export 'schemas/**' --out spark --format python --check"],
  failure: 'the export is out of date',
  async run(args) {
    const [out, check, format] = [args.text('out'), args.has('check'), args.choice('format', EXPORT_FORMATS) ?? 'json'];
    if (out === undefined) throw new DriftError('export needs a folder: --out DIR');
    const result = await exportLocally(openWorkspace(args), { cwd: process.cwd(), out, format, check });
    for (const warning of result.warnings) diagnose('warning', warning);
    diagnoseErrors(result.errors);
    if (result.errors.length > 0) {
      diagnose('note', `${out} was left as it is. Mend those schemas, or leave them out with --exclude`);
      return 2;
    }
    const isStale = check && !result.wasUpToDate;
    const lines = [
      ...result.written.map((path) => `${check ? 'out of date' : 'wrote'} ${join(out, path)}`),
      ...result.removed.map((path) => `${check ? 'stale' : 'removed'} ${join(out, path)}`),
      isStale
        ? `${out} is out of date. Run this without --check.`
        : `${out} is up to date, with ${plural(result.files.length, 'schema')}.`,
    ];
    print(`${lines.map(inertLine).join('\n')}\n`);
    return isStale ? 1 : 0;
  },
};
