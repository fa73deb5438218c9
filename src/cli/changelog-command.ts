import type { Changelog } from '../commands/changelog/changelog.js';
import { bareOutcome } from '../commands/check/outcome.js';
import { makeChangelogs, writeSections } from '../host/local-commands.js';
import { changelogJson, changelogSection, renderChangelogs } from '../render/changelog.js';
import { inertMarkdown } from '../render/log-safety.js';
import { REPORT_FORMATS, renderOutcome, renderSql } from '../render/render.js';
import { renderText } from '../render/text.js';
import { DriftError } from '../support/errors.js';
import type { Arguments, Command } from './arguments.js';
import { EXCLUDE, openWorkspace, READERS_IN } from './check-command.js';
import { diagnose, diagnoseErrors, palette, print } from './terminal.js';

function render(changelogs: readonly Changelog[], args: Arguments): string {
  const format = args.choice('format', REPORT_FORMATS) ?? 'markdown';
  switch (format) {
    case 'markdown':
      return args.has('write') ? '' : inertMarkdown(renderChangelogs(changelogs));
    case 'json':
      return changelogJson(changelogs, args.has('all'));
    case 'sql':
      return renderSql(changelogs.toReversed());
    case 'text':
      return changelogs
        .map((changelog) => `${changelog.release.name ?? 'Unreleased'}\n\n${renderText(changelog, palette())}`)
        .join('\n');
    default:
      if (changelogs.length > 1) throw new DriftError(`the format ${format} holds one release; leave out --all`);
      return renderOutcome(bareOutcome(changelogs[0] as Changelog), format);
  }
}

export const CHANGELOG: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'Say what changed in the Spark schemas since the previous release tag',
  flags: {
    from: { value: 'REF', help: 'where to start (default: the previous release tag)' },
    to: { value: 'REF', help: 'where to end (default: HEAD)' },
    release: { value: 'NAME', help: 'name a release that has no tag yet, such as v2.0.0' },
    'tag-prefix': { value: 'TEXT', help: 'in a monorepo, the start of the tags, such as events/' },
    all: { help: 'every release, not only the last' },
    write: { value: 'FILE', help: "add or replace the release's section in a changelog file" },
    ...EXCLUDE,
    ...READERS_IN,
    format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: markdown)` },
  },
  examples: ['changelog', 'changelog --release v2.0.0 --write CHANGELOG.md', 'changelog --all --format json'],
  async run(args) {
    const [from, to, release, tagPrefix, file] = ['from', 'to', 'release', 'tag-prefix', 'write'].map((flag) =>
      args.text(flag),
    );
    const changelogs = await makeChangelogs(openWorkspace(args), {
      from,
      to,
      release,
      tagPrefix,
      all: args.has('all'),
    });
    const output = render(changelogs, args);
    const errors = changelogs.flatMap((changelog) => changelog.errors);
    diagnoseErrors(errors);
    for (const notice of changelogs.flatMap(({ notices }) => notices)) diagnose('warning', notice);
    if (file !== undefined && errors.length > 0) diagnose('note', `${file} was left as it is`);
    else if (file !== undefined) {
      const isChanged = writeSections(
        file,
        changelogs.map((changelog) => changelogSection(changelog)),
      );
      diagnose('note', isChanged ? `wrote ${file}` : `${file} is up to date`);
    }
    print(output);
    return errors.length > 0 ? 2 : 0;
  },
};
