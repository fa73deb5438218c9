const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line in which control and direction characters show as escapes. */
export function printable(text: string): string {
  // Compiling that pattern takes longer than most runs spend on printing.
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(INVISIBLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function longestBacktickRun(text: string): number {
  if (!text.includes('`')) return 0;
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Foreign text as a Markdown code span. Messages quote this way, so they are safe as Markdown and read as plain text. */
export function code(text: string): string {
  const shown = shorten(printable(text), 300) || '""';
  const ticks = '`'.repeat(longestBacktickRun(shown) + 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return `${ticks}${padding}${shown}${padding}${ticks}`;
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function listOf(words: readonly string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as "a, b, c and 12 more". */
export function someOf(words: readonly string[], limit: number): string {
  return listOf(words.length > limit ? [...words.slice(0, limit), `${formatCount(words.length - limit)} more`] : words);
}
