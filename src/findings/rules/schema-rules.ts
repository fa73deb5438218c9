import { type Change, lastStep } from '../../changes/change.js';
import { code } from '../../wording.js';
import type { Edit } from '../edits.js';
import { edit, type Rules } from './rule.js';

function wholeFile(change: Change, text: string): Edit[] {
  const { before, after } = lastStep(change);
  return [after ? { after: after.node.document.root, text } : { before: before?.node.document.root, text }];
}

export const SCHEMA_RULES: Rules<'schema-added' | 'schema-renamed' | 'schema-removed' | 'schema-invalid'> = {
  'schema-added': {
    level: 'safe',
    when: 'A schema is new.',
    message: () => 'The schema is new.',
    suspects: (change) => wholeFile(change, 'file added'),
  },
  'schema-renamed': {
    level: 'safe',
    when: 'A schema moved to another path. Its columns are compared as usual.',
    message: ({ previous }) => `The schema moved here from ${code(previous)}.`,
    suspects: (change) => wholeFile(change, 'file moved'),
  },
  'schema-removed': {
    level: 'breaking',
    when: 'A schema is gone. Only a warning for a fragment that other schemas referred to.',
    levelFor: ({ wasFragment }) => (wasFragment ? 'warning' : 'breaking'),
    message: ({ wasFragment }) =>
      wasFragment
        ? 'This fragment is removed. What that does to the schemas that referred to it is reported with them.'
        : 'The schema is removed, so jobs that read stored events with it stop working.',
    suspects: (change) => wholeFile(change, 'file removed'),
    advice: ({ wasFragment }) =>
      wasFragment ? [] : [edit('Keep the file, marked `"deprecated": true`, for as long as its events are stored.')],
  },
  'schema-invalid': {
    level: 'warning',
    when: 'The schema newly fails its meta-schema or repeats a key, but can still be mapped.',
    message: ({ violation: { node, problem } }) =>
      `${code(node.pointer || '/')} ${problem}. Validators may refuse the whole schema.`,
    suspects: ({ violation: { node } }) => [{ after: node, text: `${code(node.key)} is invalid` }],
    advice: () => [edit('Correct that line, or check that `$schema` names the draft that you mean.')],
  },
};
