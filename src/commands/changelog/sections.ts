import { DriftError } from '../../support/errors.js';
import { compareReleases, parseReleaseName } from '../release-tags.js';

export const UNRELEASED = 'Unreleased';

export interface Section {
  readonly name: string;
  readonly heading: string;
  readonly body: string;
}

const NEW_FILE = '# Changelog\n';
const END = '<!-- spark-schema-drift:end -->';

function startMarker(name: string): string {
  return `<!-- spark-schema-drift:start ${name.replaceAll('>', '%3E')} -->`;
}

function marked(name: string, body: string): string[] {
  return [startMarker(name), '', ...body.trimEnd().split('\n'), '', END];
}

/** Edits a text line by line, keeping its byte-order mark and each line's own ending. */
function editLines(
  text: string,
  edit: (lines: readonly string[]) => [start: number, end: number, lines: string[]],
): string {
  const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const raw = text.slice(mark.length).match(/[^\n]*\n|[^\n]+$/g) ?? [];
  const [start, end, inserted] = edit(raw.map((line) => line.trimEnd()));
  const before = raw.slice(0, start).join('');
  const joint = before === '' || before.endsWith('\n') ? '' : ending;
  const after = raw.slice(end).join('');
  const hadNoEnding = end > start && !raw[end - 1]?.endsWith('\n');
  return mark + before + joint + inserted.join(ending) + (hadNoEnding ? '' : ending) + after;
}

function existingBlock(lines: readonly string[], name: string): [start: number, end: number] | undefined {
  const start = lines.indexOf(startMarker(name));
  if (start === -1) return undefined;
  const end = lines.findIndex((line, index) => index > start && line.startsWith('<!-- spark-schema-drift:'));
  if (lines[end] !== END) throw new DriftError(`this section has lost its end marker, ${END}`, { line: start + 1 });
  return [start, end + 1];
}

function padded(lines: readonly string[], at: number, block: readonly string[]): [number, number, string[]] {
  return [at, at, [...(at > 0 && lines[at - 1] !== '' ? [''] : []), ...block, ...(at < lines.length ? [''] : [])]];
}

/** Release notes with our marked block added or replaced. All else stays as its author wrote it. */
export function withMarkedBlock(notes: string, name: string, body: string): string {
  return editLines(notes, (lines) => {
    const block = existingBlock(lines, name);
    return block ? [...block, marked(name, body)] : padded(lines, lines.length, marked(name, body));
  });
}

/** A changelog file with one release's block added or replaced, under its heading and in version order. */
export function withSection(file: string, { name, heading, body }: Section): string {
  return editLines(file.trim() === '' ? NEW_FILE : file, (lines) => {
    const block = existingBlock(lines, name);
    if (block) return [...block, marked(name, body)];
    const headings = headingsIn(lines);
    const end = endOfSections(lines);
    const own = headings.findIndex((other) => order(other.name, name) === 0);
    if (own !== -1) return padded(lines, headings[own + 1]?.index ?? end, marked(name, body));
    const next = headings.find((other) => (order(other.name, name) ?? (other.name === UNRELEASED ? 1 : -1)) < 0);
    return padded(lines, next?.index ?? end, [heading, '', ...marked(name, body)]);
  });
}

function headingsIn(lines: readonly string[]): { index: number; name: string }[] {
  let isFenced = false;
  return lines.flatMap((line, index) => {
    if (/^ {0,3}(```|~~~)/.test(line)) isFenced = !isFenced;
    const name = isFenced
      ? undefined
      : /^(?:## +|# +(?=\[?v?\d))\[?([^\]\s]+)/.exec(line)?.[1]?.replace(/[\\\u200b]/g, '');
    return name === undefined ? [] : [{ index, name: name.toLowerCase() === 'unreleased' ? UNRELEASED : name }];
  });
}

/** Keep a Changelog ends with the definitions of its links. */
function endOfSections(lines: readonly string[]): number {
  const afterText = lines.findLastIndex((line) => line !== '' && !/^\[[^\]]+\]: /.test(line)) + 1;
  const firstLink = lines.findIndex((line, index) => index >= afterText && line !== '');
  return firstLink === -1 ? lines.length : firstLink;
}

/** Undefined when the two cannot be ordered. */
function order(first: string, second: string): number | undefined {
  if (first === second) return 0;
  const [left, right] = [parseReleaseName(first), parseReleaseName(second)];
  // A project's own changelog writes bare numbers, whatever its tags start with.
  return left && right && (left.prefix === right.prefix || /^\d/.test(first))
    ? compareReleases(left, right)
    : undefined;
}
