import { fieldNamed } from '../mapping/spark/names.js';
import { parseDdl } from '../mapping/spark/parse-ddl.js';
import type { SparkType } from '../mapping/spark/types.js';
import { typeAt } from '../mapping/spark/types.js';
import { NONE } from '../support/collections.js';
import { orUndefined } from '../support/errors.js';
import type { Application } from './application.js';
import { HOLE } from './queries/passage.js';
import type { Mark, Traced } from './values.js';
import { computedFrom, marksBelow, UNTYPED } from './values.js';
import { EACH } from './watch.js';

export function inJson(application: Application, steps: readonly string[] | undefined): Traced {
  const text = application.atom(0);
  const marks = steps ? steps.reduce(marksBelow, [...text.marks]) : computedFrom([text]).marks;
  return application.touch({ type: UNTYPED, marks });
}

/** Undefined for a path that is filled in at run time, or has a form that is not known here. */
export function stepsOf(path: string | undefined): string[] | undefined {
  const steps = [...(path ?? '').matchAll(/\.([^.[]+)|\[(?:'([^']*)'|"([^"]*)"|[\d*]+)\]/g)];
  if (path?.includes(HOLE) || path !== `$${steps.map(([whole]) => whole).join('')}`) return undefined;
  return steps.map(([, plain, single, double]) => (plain === '*' ? EACH : (plain ?? single ?? double ?? EACH)));
}

/** It reads just the keys that its schema has. */
export function fromJson({ atom, text, touch }: Application): Traced {
  const { marks } = atom(0);
  const schema = text(1);
  const type = schema === undefined ? undefined : orUndefined(() => parseDdl(schema));
  const isRead = ({ rest }: Mark): boolean =>
    !type ||
    typeAt(
      type,
      rest.map((step) => (step === EACH ? 'element' : step)),
    ) !== undefined ||
    hasNoFields(type, rest);
  const read = marks.filter(isRead);
  // The result may be passed on whole, and then nothing else would show what an undeclared column holds.
  touch({
    type: UNTYPED,
    marks: read.filter(({ doubt }) => doubt === 'place').map((mark) => ({ ...mark, rest: NONE })),
  });
  return { type: type && read.every(({ rest }) => !hasNoFields(type, rest)) ? type : UNTYPED, marks: read };
}

/** Whether a path leads into a map or a string, which take whatever keys there are. */
function hasNoFields(type: SparkType, [step, ...rest]: readonly string[]): boolean {
  if (step === undefined) return false;
  const inner =
    type.kind === 'array' ? type.element : type.kind === 'struct' ? fieldNamed(type.fields, step)?.type : undefined;
  return inner ? hasNoFields(inner, rest) : type.kind !== 'struct';
}
