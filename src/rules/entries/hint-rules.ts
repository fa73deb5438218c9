import type { Change } from '../../diff/change.js';
import { named } from '../../diff/column-types.js';
import { optionLines } from '../../mapping/option-lines.js';
import { present, uniqueBy } from '../../support/collections.js';
import { code } from '../../support/wording.js';
import { keywordEdits } from '../edits.js';
import { edit, type Rules } from './rule.js';

function configLine({ hints }: Change<'hint-ignored'>): string {
  const types = uniqueBy(
    present(hints).map(({ rule }) => rule),
    (rule) => JSON.stringify(rule),
  );
  const formats = Object.fromEntries(types.map(({ when, type }) => [when.format, type]));
  const isByFormat = types.every(({ when, type }) => when.format !== undefined && !type.includes('{'));
  return optionLines(isByFormat ? { formats } : { types }).join();
}

export const HINT_RULES: Rules<'hint-ignored'> = {
  'hint-ignored': {
    kind: 'content',
    level: 'warning',
    brief: 'may get another type from your converter',
    when: 'The type stays, but only because the mapping does not read a keyword that converters take for a type: a numeric `format`, `airbyte_type`, `connect.type`, a Kafka Connect `title`, `precision` or `scale`.',
    message: (change) =>
      `The type stays ${named(change, 'after')}, because the mapping does not read the keyword that changed. A converter that does goes from ${code(change.hinted[0])} to ${code(change.hinted[1])}.`,
    suspects: ({ hints: [before, after] }) => keywordEdits(before?.keywords ?? [], after?.keywords ?? []),
    advice: (change) => [edit(`If your pipeline reads it, put ${code(configLine(change))} in the config file.`)],
  },
};
