import { NONE, present } from '../../../support/collections.js';
import type { Snippet } from '../passage.js';
import { Passage } from '../passage.js';
import type { Ledger } from './ledger.js';
import type { CallArguments, Text, Value } from './values.js';
import { argumentsOf, itemsOf, knownText, listValue, NOTHING, UNKNOWN } from './values.js';

const FIELD = /\{\{|\}\}|\{(\w*)[^{}]*\}/g;
const CONVERSION = /%%|%(?:\((\w+)\))?[-\d.]*[sdrf]/g;

/** Fills each match of a pattern in a string, as `format` and `%` do. */
function filled(
  text: Text,
  pattern: RegExp,
  lookUp: (key: string | undefined, position: number) => Value | undefined,
  ledger: Ledger,
): Text {
  let position = 0;
  ledger.explain(text);
  return ledger.text(
    text.snippets.flatMap(({ text: own, line }) => {
      const pieces: Snippet[] = [];
      let end = 0;
      for (const { 0: found, 1: key, index } of own.matchAll(pattern)) {
        const isEscape = /^(\{\{|\}\}|%%)$/.test(found);
        pieces.push(
          { text: own.slice(end, index + Number(isEscape)), line },
          ...(isEscape ? NONE : ledger.snippetsOf(lookUp(key || undefined, key ? -1 : position++), line)),
        );
        end = index + found.length;
      }
      return [...pieces, { text: own.slice(end), line }];
    }),
  );
}

export function valueUnder(dict: Value & { kind: 'dict' }, key: Value | string | undefined): Value | undefined {
  const text = typeof key === 'string' ? key : knownText(key);
  return text === undefined ? undefined : dict.entries.findLast(([each]) => knownText(each) === text)?.[1];
}

/** An operator on strings or lists. Undefined for any other. */
export function combined(symbol: string, left: Value, right: Value, line: number, ledger: Ledger): Value | undefined {
  if (symbol === '%' && left.kind === 'text')
    return filled(
      left,
      CONVERSION,
      (key, position) => (right.kind === 'dict' ? valueUnder(right, key) : (itemsOf(right) ?? [right])[position]),
      ledger,
    );
  if (symbol === '+' && (left.kind === 'text' || right.kind === 'text'))
    return ledger.text([left, right].flatMap((part) => ledger.snippetsOf(part, line)));
  if (symbol === '+' && (left.kind === 'list' || right.kind === 'list')) {
    const items = [left, right].flatMap((part) => itemsOf(part) ?? part);
    ledger.spend(items.length);
    return listValue(items);
  }
  const [own, other, members] = [knownText(left), knownText(right), itemsOf(right)?.map(knownText)];
  const truth = (holds: boolean): Value => ({
    kind: 'constant',
    text: holds !== /^(!=|not in|is not)$/.test(symbol) ? 'True' : 'False',
  });
  if (own !== undefined && other !== undefined && /^([=!]=|is|is not)$/.test(symbol)) return truth(own === other);
  return own !== undefined && members && !members.includes(undefined) && symbol.endsWith('in')
    ? truth(members.includes(own))
    : undefined;
}

/** A method of a string, a list or a dictionary. Undefined for one that is not followed. */
export function callOnData(receiver: Value, name: string, args: CallArguments, ledger: Ledger): Value | undefined {
  const { positional, named, line } = args;
  const [first = UNKNOWN, second] = positional;
  if (receiver.kind === 'list' && (name === 'append' || name === 'extend' || name === 'add')) {
    receiver.items.push(...((name === 'extend' && itemsOf(first)) || [first]));
    ledger.spend(receiver.items.length / 10);
    return NOTHING;
  }
  if (name === 'remove' || name === 'pop') return takeOut(receiver, first, ledger);
  if (receiver.kind === 'dict') {
    if (name === 'get') return subscript(receiver, first, line, ledger) ?? second ?? NOTHING;
    const view = {
      items: listValue,
      keys: ([key]: [Value, Value]) => key,
      values: ([, value]: [Value, Value]) => value,
    }[name];
    return view && listValue(receiver.entries.map(view));
  }
  if (receiver.kind !== 'text') return undefined;
  const edited = (edit: (text: string) => string): Text =>
    ledger.text(ledger.snippetsOf(receiver, line).map((each) => ({ ...each, text: edit(each.text) })));
  if (name === 'format')
    return filled(
      receiver,
      FIELD,
      (key, position) => named.get(key ?? '') ?? positional[Number(key ?? position)],
      ledger,
    );
  if (name === 'join') {
    const separator = ledger.snippetsOf(receiver, line);
    return ledger.text(
      (itemsOf(first) ?? [first]).flatMap((item, index) => [
        ...(index > 0 ? separator : NONE),
        ...ledger.snippetsOf(item, line),
      ]),
    );
  }
  if (/^[lr]?strip$/.test(name)) return receiver.snippets.length === 1 ? edited((text) => text.trim()) : receiver;
  if (name === 'lower' || name === 'upper')
    return edited((text) => (name === 'lower' ? text.toLowerCase() : text.toUpperCase()));
  const part = knownText(first);
  if (name === 'replace' && part)
    return edited((text) => text.replaceAll(part, () => new Passage(ledger.snippetsOf(second, line)).text));
  if (name !== 'split' || second || knownText(receiver) === undefined || (positional.length > 0 && !part))
    return undefined;
  const pieces = new Passage(ledger.snippetsOf(receiver, line)).text.split(part ?? /\s+/);
  return listValue(pieces.filter((text) => part ?? text).map((text) => ledger.text([{ text, line }])));
}

/** Takes an item out of a list, or an entry out of a dictionary. Undefined unless it is plain which. */
export function takeOut(container: Value, key: Value, ledger: Ledger): Value | undefined {
  const position =
    knownText(key) === undefined
      ? -1
      : (itemsOf(container) ?? NONE).findIndex((item) => knownText(item) === knownText(key));
  if (position === -1) return undefined;
  const taken =
    container.kind === 'list'
      ? container.items.splice(position, 1)
      : container.kind === 'dict'
        ? container.entries.splice(position, 1).flat()
        : NONE;
  ledger.explain(key, ...taken.slice(0, 1));
  return taken.at(-1);
}

/** With a key that is not known, it may be any of the values. */
export function subscript(container: Value, key: Value, line: number, ledger: Ledger): Value | undefined {
  const text = knownText(key);
  if (container.kind === 'list')
    return text === undefined ? ledger.either(container.items, line) : container.items.at(Number(text));
  if (container.kind !== 'dict') return undefined;
  ledger.explain(key, ...container.entries.map(([each]) => each));
  return text === undefined
    ? ledger.either(
        container.entries.map(([, value]) => value),
        line,
      )
    : valueUnder(container, text);
}

/** Python's own functions, as far as they only rearrange their arguments. Undefined for any other. */
export function callBuiltin(name: string, { positional, line }: CallArguments): Value | undefined {
  const [first, second, third] = positional;
  const items = itemsOf(first);
  if (/^(str|(textwrap\.)?dedent|inspect\.cleandoc)$/.test(name) && first?.kind === 'text') return first;
  if (/^(list|tuple|sorted|set)$/.test(name)) return items && listValue(items);
  if (name === 'enumerate')
    return items && listValue(items.map((item, index) => listValue([{ kind: 'constant', text: String(index) }, item])));
  if (name === 'zip' && !third && itemsOf(second))
    return items && listValue(items.map((item, index) => listValue([item, itemsOf(second)?.[index] ?? UNKNOWN])));
  const all = itemsOf(second);
  if (first?.kind !== 'function' || !all) return undefined;
  if (name === 'map') return listValue(all.map((item) => first.call(argumentsOf([item], line))));
  const values = present([third, ...all]);
  return /^(functools\.)?reduce$/.test(name) && values.length > 0
    ? values.reduce((total, item) => first.call(argumentsOf([total, item], line)))
    : undefined;
}
