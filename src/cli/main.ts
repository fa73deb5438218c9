#!/usr/bin/env node

import { CHANGELOG } from './changelog-command.js';
import { CHECK, DIFF } from './check-command.js';
import { dispatch } from './dispatch.js';
import { EXPORT } from './export-command.js';
import { LIST } from './list-command.js';
import { MAP } from './map-command.js';
import { READERS } from './readers-command.js';
import { REPLAY } from './replay-command.js';
import { RULES } from './rules-command.js';
import { VERIFY } from './verify-command.js';

dispatch({
  list: LIST,
  replay: REPLAY,
  check: CHECK,
  readers: READERS,
  diff: DIFF,
  map: MAP,
  verify: VERIFY,
  export: EXPORT,
  changelog: CHANGELOG,
  rules: RULES,
});
