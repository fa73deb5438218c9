import { code, longestBacktickRun, printable, shorten } from '../../support/wording.js';

/** Where files can be seen on the web. */
export interface Hosting {
  /** Such as `https://github.com/acme/events`. */
  readonly repositoryUrl: string;
  /** What comes before a pull request's number. */
  readonly pullRequestUrl?: string;
}

/** Foreign prose as plain text. A backslash does not stop a mention, a link or an emoji; a zero-width space does. */
export function plain(text: string): string {
  return shorten(printable(text), 500)
    .replace(/[\\`*_[\]<>&~|$!]/g, '\\$&')
    .replace(/[@#]|:(?=\S)|www(?=\.)|\bGH(?=-\d)/gi, '$&\u200b');
}

export function fenced(text: string, language = ''): string {
  const fence = '`'.repeat(Math.max(longestBacktickRun(text) + 1, 3));
  // In a list, a line that starts after a lone carriage return would not be indented, and would end the block.
  return `${fence}${language}\n${text.trimEnd().replace(/\r\n?/g, '\n')}\n${fence}`;
}

/** `summary` is HTML, so it must hold nothing that a schema wrote. */
export function details(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n</details>`;
}

/** The cells are inline Markdown. */
export function row(cells: readonly string[]): string {
  // Renderers disagree on a backslash before an escaped pipe, so none is left there.
  return `| ${cells.map((cell) => cell.replace(/\\?\|/g, (found) => (found === '|' ? '\\|' : '\\\u200b\\|'))).join(' | ')} |`;
}

export function tableHead(titles: readonly string[]): string {
  return `${row(titles)}\n|${'---|'.repeat(titles.length)}`;
}

export function fileUrl({ repositoryUrl }: Hosting, commit: string, file: string, line: number): string {
  const encode = (segment: string): string =>
    encodeURIComponent(segment).replace(/[()]/g, (mark) => (mark === '(' ? '%28' : '%29'));
  return `${repositoryUrl}/blob/${commit}/${file.split('/').map(encode).join('/')}#L${line}`;
}

export function link(text: string, url: string): string {
  return `[${/^[\w./:-]+$/.test(text) && !/(^|\W)_|_\W/.test(text) ? text : code(text)}](${url})`;
}

/** Puts the lines inside the item of a list that comes before them. */
export function indented(text: string): string {
  return text.replace(/(^|\n)(?=[^\n])/g, '$1  ');
}

export function bullets(texts: readonly string[]): string {
  return texts.map((text) => `- ${indented(text).slice(2)}`).join('\n');
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

export function wordCount(text: string): number {
  return text.split(/\s+/).length;
}
