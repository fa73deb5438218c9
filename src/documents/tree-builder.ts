import { DriftError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { formatCount } from '../support/wording.js';
import { childOf, isContainer, type Json, type JsonObject, type JsonPath, type Parsed, setOwn } from './json.js';

type JsonContainer = JsonObject | Json[];

interface OpenMember {
  readonly line: number;
  readonly digits: string | undefined;
  readonly merged?: true;
}

interface Repeat {
  readonly path: JsonPath;
  readonly line: number;
  readonly firstLine: number;
  readonly values: readonly (Json | undefined)[];
}

interface Open {
  readonly name: string;
  readonly container: JsonContainer;
  readonly members: Map<string, OpenMember>;
  key?: { readonly name: string; readonly line: number } | undefined;
}

export function tooDeep(line: number): DriftError {
  return new DriftError(`nested deeper than the limit of ${formatCount(LIMITS.nesting)} levels`, { line });
}

/** Builds plain values from a parser's events, keeping lines, key order and digits on the side. */
export class TreeBuilder {
  private readonly members = new Map<JsonContainer, Map<string, OpenMember>>();
  private readonly stack: Open[] = [];
  private readonly repeats: Repeat[] = [];
  private root: Json = null;

  key(name: string, line: number): void {
    (this.stack.at(-1) as Open).key = { name, line };
  }

  value(value: Json, line: number, digits?: string): void {
    const parent = this.stack.at(-1);
    if (!parent) {
      this.root = value;
    } else if (Array.isArray(parent.container)) {
      parent.members.set(String(parent.container.push(value) - 1), { line, digits });
    } else if (parent.key) {
      const earlier = parent.members.get(parent.key.name);
      if (earlier && !earlier.merged) {
        const path = [...this.stack.slice(1).map(({ name }) => name), parent.key.name];
        const values = [earlier.digits ?? parent.container[parent.key.name], digits ?? value];
        this.repeats.push({ path, line: parent.key.line, firstLine: earlier.line, values });
      }
      setOwn(parent.container, parent.key.name, value);
      parent.members.set(parent.key.name, { line: parent.key.line, digits });
      parent.key = undefined;
    }
  }

  /** A container opened inside an object with no key before it stays detached, as the value of a YAML merge does. */
  open(container: JsonContainer, line: number): void {
    if (this.stack.length >= LIMITS.nesting) throw tooDeep(line);
    const parent = this.stack.at(-1);
    const name = parent?.key?.name ?? String(parent?.members.size);
    this.value(container, line);
    const members = new Map<string, OpenMember>();
    this.members.set(container, members);
    this.stack.push({ name, container, members });
  }

  close(): void {
    this.stack.pop();
  }

  /** Copies the members that the open object lacks. Its own keys win, also those that come later. */
  merge(source: JsonObject): void {
    const target = this.stack.at(-1) as Open;
    for (const [name, member] of this.members.get(source) ?? []) {
      if (target.members.has(name)) continue;
      setOwn(target.container as JsonObject, name, source[name] as Json);
      target.members.set(name, { ...member, merged: true });
    }
  }

  finish(): Parsed {
    const membersAt = (path: JsonPath): Map<string, OpenMember> | undefined => {
      const container = path.reduce<Json | undefined>(childOf, this.root);
      return isContainer(container) ? this.members.get(container) : undefined;
    };
    const memberAt = (path: JsonPath): OpenMember | undefined =>
      path.length === 0 ? undefined : membersAt(path.slice(0, -1))?.get(path.at(-1) as string);
    return {
      value: this.root,
      repeatedKeys: this.repeats.map(({ values, ...place }) => ({
        ...place,
        isConflict: JSON.stringify(values[0]) !== JSON.stringify(values[1]),
      })),
      lineAt: (path) => memberAt(path)?.line ?? 1,
      keysAt: (path) => [...(membersAt(path)?.keys() ?? [])],
      digitsAt: (path) => memberAt(path)?.digits,
    };
  }
}
