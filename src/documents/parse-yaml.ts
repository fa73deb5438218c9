import type { AliasEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { DriftError } from '../support/errors.js';
import libraries from '../support/libraries.cjs';
import { LIMITS } from '../support/limits.js';
import { code, formatCount } from '../support/wording.js';
import { isObject, type Json, type Parsed } from './json.js';
import { TreeBuilder, tooDeep } from './tree-builder.js';

/** A finished value. Size and height count what aliases stand for, which is what later walks will meet. */
interface Built {
  readonly value: Json;
  readonly text?: string;
  size: number;
  height: number;
}

interface Frame {
  readonly built: Built;
  readonly anchor: string | undefined;
  expects: 'key' | 'value' | 'merge' | 'item';
}

/** One YAML 1.2 document, with anchors and merge keys. */
export function parseYaml(text: string): Parsed {
  const yaml = libraries.yaml();
  try {
    return new YamlReader(text).read(yaml.parseEvents(text, { maxDepth: LIMITS.nesting + 2 }));
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    throw error.reason.includes('maxDepth') ? tooDeep(line) : new DriftError(`invalid YAML: ${error.reason}`, { line });
  }
}

class YamlReader {
  private readonly yaml = libraries.yaml();
  private readonly tree = new TreeBuilder();
  private readonly anchors = new Map<string, Built>();
  private readonly frames: Frame[] = [];
  private hasRoot = false;
  private aliased = 0;
  private line = 1;
  private lineEnd: number;

  constructor(private readonly text: string) {
    this.lineEnd = text.indexOf('\n');
  }

  read(events: readonly Event[]): Parsed {
    const { SCALAR, ALIAS, MAPPING, SEQUENCE, POP } = this.yaml.EVENT_ID;
    for (const event of events) {
      if (event.type === SCALAR) this.scalar(event);
      else if (event.type === ALIAS) this.alias(event);
      else if (event.type === MAPPING) this.open(event, {});
      else if (event.type === SEQUENCE) this.open(event, []);
      else if (event.type === POP) this.close();
    }
    return this.tree.finish();
  }

  private scalar(event: ScalarEvent): void {
    const isEmpty = event.style === this.yaml.SCALAR_STYLE.PLAIN && event.valueStart >= event.valueEnd;
    if (isEmpty && this.frames.length === 0) return;
    this.moveTo(event.valueStart);
    const text = this.yaml.getScalarValue(this.text, event);
    const tag = event.tagStart < 0 ? undefined : this.text.slice(event.tagStart, event.tagEnd);
    const isPlain = tag ? /^!!(int|float|bool|null)$/.test(tag) : event.style === this.yaml.SCALAR_STYLE.PLAIN;
    const frame = this.frames.at(-1);
    if (frame?.expects === 'key' && isPlain && text === '<<') {
      frame.expects = 'merge';
      return;
    }
    const built = { value: isPlain ? this.resolvePlain(text) : text, text, size: 1, height: 0 };
    const anchor = this.anchorOf(event);
    if (anchor !== undefined) this.anchors.set(anchor, built);
    this.place(built);
  }

  private resolvePlain(text: string): Json {
    // The library leaves a number that overflows a double as a string.
    if (/^[-+]?\d+(\.\d*)?([eE][-+]?\d+)?$/.test(text)) return Number(text);
    return this.yaml.CORE_SCHEMA.resolveImplicitScalarTag(text).value as Json;
  }

  private alias(event: AliasEvent): void {
    this.moveTo(event.anchorStart);
    const name = this.anchorOf(event) ?? '';
    const built = this.anchors.get(name);
    if (!built) throw this.error(`invalid YAML: the alias ${code(name)} has no complete anchor before it`);
    this.aliased += built.size;
    if (this.aliased > LIMITS.aliasedValues) {
      throw this.error(`YAML aliases expand past the limit of ${formatCount(LIMITS.aliasedValues)} values`);
    }
    if (this.frames.length + built.height > LIMITS.nesting) throw tooDeep(this.line);
    this.place(built);
  }

  private place(built: Built): void {
    const frame = this.frames.at(-1);
    if (frame?.expects === 'key') {
      this.tree.key(this.keyText(built), this.line);
      frame.expects = 'value';
      return;
    }
    this.refuseSecondDocument();
    this.tree.value(built.value, this.line, typeof built.value === 'number' ? built.text : undefined);
    this.placed(built);
  }

  private open(event: MappingEvent | SequenceEvent, value: Json[] | Record<string, Json>): void {
    this.moveTo(event.start);
    const built = { value, size: 1, height: 1 };
    if (this.frames.at(-1)?.expects === 'key') this.keyText(built);
    this.refuseSecondDocument();
    this.tree.open(value, this.line);
    this.frames.push({ built, anchor: this.anchorOf(event), expects: Array.isArray(value) ? 'item' : 'key' });
  }

  private close(): void {
    const frame = this.frames.pop();
    if (!frame) return;
    this.tree.close();
    if (frame.anchor !== undefined) this.anchors.set(frame.anchor, frame.built);
    this.placed(frame.built);
  }

  private placed(built: Built): void {
    const frame = this.frames.at(-1);
    if (!frame) {
      this.hasRoot = true;
      return;
    }
    frame.built.size += built.size;
    frame.built.height = Math.max(frame.built.height, built.height + 1);
    if (frame.expects === 'merge') {
      for (const source of Array.isArray(built.value) ? built.value : [built.value]) {
        if (!isObject(source)) throw this.error('invalid YAML: `<<` takes a mapping or a list of mappings');
        this.tree.merge(source);
      }
    }
    if (frame.expects !== 'item') frame.expects = 'key';
  }

  private keyText(built: Built): string {
    if (built.text === undefined) throw this.error('invalid YAML for a schema: a key must be text');
    return built.text;
  }

  private refuseSecondDocument(): void {
    if (this.hasRoot) throw this.error('a second YAML document starts here; keep one schema in a file');
  }

  private anchorOf(event: { anchorStart: number; anchorEnd: number }): string | undefined {
    return event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
  }

  private moveTo(offset: number): void {
    while (this.lineEnd !== -1 && this.lineEnd < offset) {
      this.line++;
      this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
    }
  }

  private error(message: string): DriftError {
    return new DriftError(message, { line: this.line });
  }
}
