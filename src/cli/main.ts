#!/usr/bin/env node
import { CHANGELOG } from './changelog-command.js';
import { CHECK } from './check-command.js';
import { DIFF } from './diff-command.js';
import { dispatch } from './dispatch.js';
import { LIST } from './list-command.js';
import { MAP } from './map-command.js';
import { RULES } from './rules-command.js';

dispatch({ list: LIST, check: CHECK, diff: DIFF, map: MAP, changelog: CHANGELOG, rules: RULES });
