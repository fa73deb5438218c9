import { append, NONE, unique } from '../../support/collections.js';
import { HOLE } from './passage.js';

/** `${name}` and `{name}`, and as Databricks also writes them, `$name` and `{{ name }}`. */
const PARAMETER =
  /\{\{\s*(?:params\.)?(\w+)\s*\}\}|\{\{[^{}]*\}\}|\$?\{(?:hive(?:var|conf):|var:)?([\w.:-]+)\}|(?<=^|[\s(,])\$([a-z_]\w*)/gi;
const SETTING = /^[ \t]*set[ \t]+(?:hive(?:var|conf):)?([\w.]+)[ \t]*=([^;]{0,5000})/gim;
const WIDGET = /^[ \t]*create widget \w+ (\w+) default ["']([^"'\n]*)/gim;
const USAGE = /(?<![\w.])([\w.]{1,100})[ \t]{0,50}=[ \t]{0,50}["']?([\w.${}/:-]+)/g;

/** The values of a file's parameters. What the config or a `SET` says is a fact, and a default is only a guess. */
export class QueryParameters {
  /** Once a guess has been used, the file must be read without guesses too. */
  hasGuessed = false;
  private readonly defaults = new Map<string, string>();
  private readonly settings = new Map<string, string[]>();
  private readonly asked = new Set<string>();

  constructor(
    private readonly facts: ReadonlyMap<string, string>,
    private readonly takesGuesses: boolean,
  ) {}

  factFor(name: string): string | undefined {
    return this.facts.get(name);
  }

  guess<T>(value: T | undefined): T | undefined {
    this.hasGuessed ||= value !== undefined;
    return this.takesGuesses ? value : undefined;
  }

  setDefault(name: string, value: string): void {
    this.defaults.set(name, value);
  }

  valueOf(name: string, preset?: string): string | undefined {
    const settings = unique(this.settings.get(name) ?? NONE);
    if (settings.length > 1) return undefined;
    this.asked.add(name.toLowerCase());
    return settings[0] ?? this.facts.get(name) ?? this.guess(preset ?? this.defaults.get(name));
  }

  /** Whether the file's own queries show what becomes of a parameter that it sets. */
  isFilledIn(name: string): boolean {
    return this.asked.has(name);
  }

  /** Takes in the values that SQL gives with `SET`, as a widget's default, or in a comment on its usage. */
  learnFrom(sql: string): void {
    for (const [comment] of sql.matchAll(/--.*|\/\*[\s\S]{0,5000}?\*\//g))
      for (const [, name = '', value = ''] of comment.matchAll(USAGE))
        if (!this.defaults.has(name)) this.defaults.set(name, value);
    for (const [, name = '', value = ''] of sql.matchAll(WIDGET)) this.defaults.set(name, value);
    for (const [, name = '', value = ''] of sql.matchAll(SETTING))
      append(this.settings, name, value.replace(/--.*/g, '').replace(/\s+/g, ' ').trim());
  }

  /** Each parameter gives way to its value, or to a hole. */
  fillIn(text: string, depth = 0): string {
    return text.replace(PARAMETER, (_whole, ...names: (string | undefined)[]) => {
      const name = names[0] ?? names[1] ?? names[2];
      const value = name === undefined || depth > 2 ? undefined : this.valueOf(name);
      return value ? this.fillIn(value, depth + 1) : HOLE;
    });
  }
}
