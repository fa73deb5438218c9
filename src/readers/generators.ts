import { NONE } from '../support/collections.js';
import type { Application } from './application.js';
import { each } from './application.js';
import { inJson, stepsOf } from './json-text.js';
import { HOLE } from './queries/passage.js';
import type { Relation } from './relation.js';
import { columnsOfStruct } from './relation.js';
import type { Traced } from './values.js';
import { OPAQUE } from './values.js';

/** The columns that `explode` and its kin give. Undefined for a function that is no generator. */
export function generated(application: Application, line: number): Relation | undefined {
  const name = application.call.name.replace(/_outer$/, '');
  const relationOf = (values: readonly (readonly [string, Traced])[]): Relation => ({
    columns: values.map(([column, value]) => ({ name: column, value, qualifier: NONE, line })),
    open: NONE,
  });
  if (name === 'json_tuple')
    return relationOf(
      each(
        application,
        (index) => [`c${index - 1}`, inJson(application, stepsOf(`$['${application.text(index) ?? HOLE}']`))] as const,
        1,
      ),
    );
  if (name !== 'explode' && name !== 'posexplode' && name !== 'inline') return undefined;
  const element = application.element(0);
  const { kind } = application.argument(0).type;
  if (name === 'inline') {
    if (!/^(struct|void)$/.test(element.type.kind)) application.refuse(element);
    return columnsOfStruct(element, line);
  }
  const position = name === 'posexplode' ? [['pos', OPAQUE] as const] : NONE;
  const relation = relationOf([
    ...position,
    ...(kind === 'map'
      ? ([
          ['key', OPAQUE],
          ['value', element],
        ] as const)
      : ([['col', element]] as const)),
  ]);
  // Of an argument whose type is not known, it is not known whether it gives one column or two.
  return kind === 'void' ? { ...relation, open: [NONE] } : relation;
}
