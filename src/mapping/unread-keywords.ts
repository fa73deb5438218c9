import type { Json } from '../documents/json.js';
import { NONE } from '../support/collections.js';
import { isHint } from './hints.js';
import type { MappingOptions } from './options.js';
import { keywordsUsedBy, typeRulesOf } from './type-rules.js';

const ANNOTATIONS = ['description', 'title', '$comment', 'default', 'example', 'examples', 'readOnly', 'writeOnly'];
const VALIDATIONS = [
  'minLength',
  'maxLength',
  'pattern',
  'multipleOf',
  'minItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
];

export type KeywordTest = (keyword: string, value: Json | undefined) => boolean;

/** Tells the keywords that can decide no type and no finding under these options. */
export function unreadKeywords(options: MappingOptions): KeywordTest {
  const read = new Set(typeRulesOf(options, NONE).flatMap(keywordsUsedBy));
  const unread = new Set(
    [...ANNOTATIONS, ...(options.mapping === 'standard' ? VALIDATIONS : NONE)].filter((keyword) => !read.has(keyword)),
  );
  return (keyword, value) => unread.has(keyword) && !isHint(keyword, value);
}
