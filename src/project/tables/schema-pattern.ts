import { joinPath } from '../../documents/revisions/paths.js';
import { getOrCreate, lazy, present, unique } from '../../support/collections.js';
import libraries from '../../support/libraries.cjs';
import type { PathTest, PlaceholderValues } from '../config/globs.js';
import {
  GLOB_OPTIONS,
  isGlob,
  literalSegments,
  matcherOf,
  NAME_PLACEHOLDER,
  splitSelector,
  withSlashes,
} from '../config/globs.js';
import type { Address } from '../inventory/schema.js';
import { itemNamesOf, pointerByName, selects } from '../sides/selection.js';

/** A key of `tables` or the `file` of a waiver. It may be relative to the root or to the config file's folder. */
export class SchemaPattern {
  private readonly globs: readonly string[];
  readonly selector: string | undefined;
  private readonly coversFile = lazy(
    (): PathTest => (this.globs.some(isGlob) ? matcherOf(this.globs) : (file) => this.globs.includes(file)),
  );

  constructor(
    readonly text: string,
    folder: string,
  ) {
    const [glob, selector] = splitSelector(text);
    this.globs = unique(
      present([glob, withSlashes(glob)].flatMap((each) => [joinPath('', each), joinPath(folder, each)])),
    );
    this.selector = selector;
  }

  /** Each schema that it covers has all of these among `wordsOf`. */
  get words(): string[] {
    const [glob, selector = ''] = splitSelector(this.text);
    return [...literalSegments(glob), ...literalSegments(selector).filter((word) => !word.includes('~'))];
  }

  covers({ file, pointer, name = '' }: Address): boolean {
    const { selector } = this;
    return (
      this.coversFile()(file) &&
      (selector === undefined || (pointer !== undefined && selects(selector, { pointer, name })))
    );
  }

  /** What the placeholders of the file's path stand for. Undefined when it does not match. */
  valuesInFile(file: string): PlaceholderValues | undefined {
    if (!this.globs.some(hasPlaceholder)) return this.coversFile()(file) ? {} : undefined;
    return this.capture(
      this.globs.flatMap((glob) => [glob, `${glob}/**`]),
      [file],
      '[^/]+?',
    );
  }

  /** The same with those after the `#`. */
  valuesIn(schema: Address): PlaceholderValues | undefined {
    const { selector } = this;
    const { file, pointer, name = '' } = schema;
    const inFile = this.valuesInFile(file);
    if (!inFile || selector === undefined) return inFile;
    if (pointer === undefined) return undefined;
    const part = { pointer, name };
    if (!hasPlaceholder(selector)) return selects(selector, part) ? inFile : undefined;
    const inSelector = selector.startsWith('/')
      ? this.capture(
          [selector.slice(1), `${selector.slice(1)}/**`],
          [pointerByName(part), pointer].map((each) => each.slice(1)),
          '[^/]+?',
        )
      : this.capture([selector], [...itemNamesOf(part), name], '.+?');
    const agrees = Object.entries(inSelector ?? {}).every(([key, value]) => (inFile[key] ?? value) === value);
    return inSelector && agrees ? { ...inFile, ...inSelector } : undefined;
  }

  private readonly expressions = new Map<string, RegExp>();

  private capture(globs: readonly string[], texts: readonly string[], value: string): PlaceholderValues | undefined {
    const expressions = globs.map((glob) =>
      getOrCreate(this.expressions, value + glob, () => expressionOf(glob, value)),
    );
    const match = texts.flatMap((text) => expressions.map((expression) => expression.exec(text))).find(Boolean);
    return match ? { ...match.groups } : undefined;
  }
}

function hasPlaceholder(text: string): boolean {
  return text.search(NAME_PLACEHOLDER) !== -1;
}

/** The glob library knows no placeholders, so they pass through it as plain letters and become groups afterwards. */
function expressionOf(glob: string, value: string): RegExp {
  const { source } = libraries
    .picomatch()
    .makeRe(glob.replace(NAME_PLACEHOLDER, 'PLACEHOLDER$1REDLOHECALP'), GLOB_OPTIONS);
  const seen = new Set<string>();
  const group = (_all: string, name: string): string =>
    seen.has(name) ? `\\k<${name}>` : seen.add(name) && `(?<${name}>${value})`;
  return new RegExp(source.replace(/PLACEHOLDER(\w+?)REDLOHECALP/g, group), 's');
}

/** The words under which a `WordIndex` of patterns finds those for a schema. */
export function wordsOf({ file, pointer = '', name = '' }: Address): string[] {
  return `${file}/${pointer}/${name}`.split(/\/|~1/);
}
