import { type Parsed } from './json.js';
/** One YAML 1.2 document, with anchors and merge keys. */
export declare function parseYaml(text: string): Parsed;
