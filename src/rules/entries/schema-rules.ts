import { type Change, lastStep } from '../../diff/change.js';
import type { Slot } from '../../mapping/graph.js';
import { code } from '../../support/wording.js';
import type { Edit } from '../edits.js';
import { retirementAdvice, sunsetSentence } from './deprecation-rules.js';
import { AS_IT_IS, edit, fileDiff, propertyDiff, type Rules, retypingDiff } from './rule.js';

function ofSchema(change: Change, verb: string): Edit[] {
  const { before, after } = lastStep(change);
  const { node } = (after ?? before) as Slot;
  const text = `${node.pointer === '' ? 'file' : 'schema'} ${verb}`;
  return [after ? { after: node, text, isCertain: true } : { before: node, text, isCertain: true }];
}

export const SCHEMA_RULES: Rules<
  'schema-added' | 'schema-renamed' | 'schema-removed' | 'schema-invalid' | 'schema-unreadable'
> = {
  'schema-added': {
    kind: 'addition',
    level: 'safe',
    brief: 'is new',
    when: 'A schema is new.',
    message: () => 'The schema is new.',
    suspects: (change) => ofSchema(change, 'added'),
    example: fileDiff('+', 'order.schema.yaml'),
    effect: 'No stored row and no query depends on it yet.',
    safeWay: AS_IT_IS,
  },
  'schema-renamed': {
    kind: 'rename',
    level: 'safe',
    brief: 'moved',
    when: 'A schema moved to another path. Its columns are compared as usual. A warning when only likeness speaks for the move.',
    levelFor: ({ isGuess }) => (isGuess ? 'warning' : 'safe'),
    message: ({ previous, isGuess }) =>
      isGuess
        ? `The schema is taken to have moved here from ${code(previous)}, only because their columns are alike. If it is another event, that one is removed, and jobs that read it stop working.`
        : `The schema moved here from ${code(previous)}.`,
    advice: ({ isGuess }) =>
      isGuess ? [edit('If it is another event, keep the old schema for as long as its events are stored.')] : [],
    suspects: (change) => ofSchema(change, 'moved'),
    example: `${fileDiff('-', 'order.schema.yaml')}\n${fileDiff('+', 'sales/order.schema.yaml')}`,
    effect: 'The columns stay. A job that loads the schema by its path needs the new one.',
    safeWay: 'Move the file without editing it, and correct its key in `tables`.',
  },
  'schema-removed': {
    kind: 'removal',
    level: 'breaking',
    brief: 'is removed',
    when: 'A schema is gone, or a move leaves its table with none. A copy, or a later version with all its columns, may take its place. A warning for a fragment, and safe for a schema with no columns.',
    levelFor: ({ wasFragment, hadColumns }) => (wasFragment || hadColumns ? 'breaking' : 'safe'),
    message: (change, context) => {
      const { wasFragment, hadColumns, movedTo } = change;
      if (movedTo !== undefined)
        return `The schema moves to ${code(movedTo)}, and \`tables\` gives its table no other, so that gets no more rows.`;
      if (wasFragment)
        return 'This fragment is removed. What that does to the schemas that referred to it is reported with them.';
      return hadColumns
        ? `The schema is removed, so jobs that read stored events with it stop working.${sunsetSentence(change, context)}`
        : 'The schema is removed. It had no columns.';
    },
    suspects: (change) =>
      ofSchema(change, change.movedTo === undefined ? 'removed' : 'moved').map((each) =>
        change.keepsFile ? { ...each, text: 'the root of the file no longer describes an event' } : each,
      ),
    advice(change, context) {
      const retire = retirementAdvice(change, 'the schema', context);
      if (change.movedTo !== undefined)
        return [
          edit(`If the table stays, change its key under \`tables\` to match the new path, ${code(change.movedTo)}.`),
          retire,
        ];
      return change.wasFragment || !change.hadColumns ? [] : [retire];
    },
    example: fileDiff('-', 'order.schema.yaml'),
    effect: 'Jobs that read stored events with this schema stop working.',
    safeWay:
      'Put `deprecated: true` and an `x-sunset` date at the top of the schema, and remove it on or after that day.',
  },
  'schema-unreadable': {
    kind: 'hazard',
    level: 'warning',
    brief: 'cannot be parsed',
    when: 'A changed file can be parsed on neither side, as a template cannot, so it is not compared.',
    message: ({ error }) => `The file can be parsed on neither side, so it was not compared: ${error.message}.`,
    suspects: (change) => ofSchema(change, 'cannot be parsed'),
    advice: () => [edit('If it is no schema, add it to `exclude` in the config file.')],
    example: propertyDiff(' {{ common fields', '+note: {type: string}'),
    effect: 'The file was not compared, so a break in it is not seen.',
    safeWay: 'Commit the schemas that the template gives, and add the template to `exclude`.',
  },
  'schema-invalid': {
    kind: 'hazard',
    level: 'warning',
    brief: 'is not valid JSON Schema',
    when: 'The schema newly fails its meta-schema or repeats a key, but can still be mapped.',
    message: ({ violation: { node, problem } }) =>
      `${code(node.pointer || '/')} ${problem}. Validators may refuse the whole schema.`,
    suspects: ({ violation: { node } }) => [{ after: node, text: `${code(node.key)} is invalid` }],
    advice: () => [edit('Correct that line, or check that `$schema` names the draft that you mean.')],
    example: retypingDiff('note', 'type: string', 'type: string, maxLength: many'),
    effect: 'The Spark types stay, but a validator may refuse the whole schema, and with it every event.',
    safeWay: 'Correct the keyword, or name the draft that you mean in `$schema`.',
  },
};
