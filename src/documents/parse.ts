import { attempt, DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { code } from '../support/wording.js';
import { decode, lineAtOffset } from './decode.js';
import type { Parsed } from './json.js';
import { parseJson } from './parse-json.js';
import { parseYaml } from './parse-yaml.js';
import type { Content } from './revisions/revision.js';

export type Syntax = 'json' | 'yaml' | 'either';

const CONFLICT_MARKER = /^(<{7}|>{7})(?= |$)/m;

export function syntaxOf(path: string): Syntax {
  if (/\.ya?ml$/i.test(path)) return 'yaml';
  return /\.jsonc?$/i.test(path) ? 'json' : 'either';
}

/** The errors here have a line but no file, because one parse serves every path that holds this content. */
export function decodeText({ bytes, size }: Content): string | DriftError {
  return size > LIMITS.fileBytes
    ? new DriftError(`the file is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MiB`, { line: 1 })
    : attempt(() => decode(bytes));
}

export function parseText(text: string | DriftError, syntax: Syntax): Parsed | DriftError {
  if (text instanceof DriftError) return text;
  return attempt(() => {
    refusePlaceholders(text);
    const isJson = syntax === 'json' || (syntax === 'either' && /^\s*([{[]|\/[/*])/.test(text));
    const catalog = catalogAmongLogLines(text);
    return catalog ? parseJson(catalog) : isJson ? parseJson(text) : parseYaml(text);
  });
}

export function parseContent(content: Content, syntax: Syntax): Parsed | DriftError {
  return parseText(decodeText(content), syntax);
}

function refusePlaceholders(text: string): void {
  const marker = text.includes('<<<<<<<') || text.includes('>>>>>>>') ? CONFLICT_MARKER.exec(text) : null;
  if (marker) {
    throw new DriftError(`merge conflict marker ${code(marker[0])}: finish resolving the conflict`, {
      line: lineAtOffset(text, marker.index),
    });
  }
  if (text.startsWith('version https://git-lfs.github.com/spec/')) {
    throw new DriftError('this is a Git LFS pointer; keep schemas in git itself', { line: 1 });
  }
}

/** Airbyte's `discover` prints its catalog on one line, among lines of log. Those are blanked, so that line numbers stay. */
function catalogAmongLogLines(text: string): string | undefined {
  if (!text.includes('"CATALOG"')) return undefined;
  const lines = text.split('\n');
  const index = lines.findLastIndex(
    (line) => /^\{.*\}\s*$/.test(line) && /"type":\s*"CATALOG"/.test(line) && line.includes('"streams"'),
  );
  return index === -1 ? undefined : '\n'.repeat(index) + lines[index];
}
