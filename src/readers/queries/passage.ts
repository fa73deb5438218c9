import { lineAtOffset } from '../../documents/decode.js';
import { largestFitting } from '../../support/collections.js';

/** Stands for text that is filled in at run time, such as `${table}`. It counts as a letter, so `t_${n}` stays one name. */
export const HOLE = '\ue000';

/** Text that starts at a line of its file. */
export interface Snippet {
  readonly text: string;
  readonly line: number;
}

/** Text from a file that knows the line of each character. */
export interface Excerpt {
  readonly text: string;
  lineAt(offset: number): number;
}

/** For text that is only searched, and may have millions of lines. */
export function wholeText(text: string): Excerpt {
  return { text, lineAt: (offset) => lineAtOffset(text, offset) };
}

/** Text that was pieced together from a file. */
export class Passage implements Excerpt {
  readonly text: string;
  /** None spans two lines. */
  readonly snippets: readonly Snippet[];
  private readonly starts: number[] = [];

  constructor(snippets: readonly Snippet[]) {
    this.snippets = snippets.flatMap(({ text, line }) =>
      text.includes('\n')
        ? text.split(/(?<=\n)/).map((each, index) => ({ text: each, line: line + index }))
        : { text, line },
    );
    let length = 0;
    for (const { text } of this.snippets) {
      this.starts.push(length);
      length += text.length;
    }
    this.text = this.snippets.map(({ text }) => text).join('');
  }

  lineAt(offset: number): number {
    return this.snippets[this.indexAt(offset)]?.line ?? 1;
  }

  between(start: number, end: number): Snippet[] {
    const first = this.indexAt(start);
    return this.snippets.slice(first, this.indexAt(end) + 1).map(({ text, line }, index) => {
      const offset = this.starts[first + index] as number;
      return { text: text.slice(Math.max(start - offset, 0), end - offset), line };
    });
  }

  /** Edits each line apart. */
  edited(edit: (text: string) => string): Passage {
    return new Passage(this.snippets.map(({ text, line }) => ({ text: edit(text), line })));
  }

  private indexAt(offset: number): number {
    return largestFitting(this.starts.length - 1, (index) => (this.starts[index] as number) <= offset);
  }
}
