// The gate has a bundle of its own, because V8 scans all that it is given, whether it runs or not.
import { CHECK } from './check-command.js';
import { dispatch } from './dispatch.js';

dispatch({ check: CHECK });
