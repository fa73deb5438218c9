// The Action, the CLI and the library share one copy of each of these. Most runs need few of them, and CommonJS lets the
// synchronous core load each on first use.

type Validator = ((data: unknown) => boolean) & { errors?: import('ajv').ErrorObject[] | null };

function once<T>(load: () => T): () => T {
  let library: T | undefined;
  return (): T => {
    library ??= load();
    return library;
  };
}

// ajv compiles these at build time: see build/compile-validators.mjs.
const META_VALIDATORS = {
  'draft-04': once((): Validator => require('#validators/draft-04.cjs')),
  'draft-06': once((): Validator => require('#validators/draft-06.cjs')),
  'draft-07': once((): Validator => require('#validators/draft-07.cjs')),
  '2019-09': once((): Validator => require('#validators/2019-09.cjs')),
  '2020-12': once((): Validator => require('#validators/2020-12.cjs')),
};

export = {
  /** The SQL parser's thread resolves `#sql-parser` from here. */
  file: __filename,
  metaValidator: (draft: keyof typeof META_VALIDATORS): Validator => META_VALIDATORS[draft](),
  ajv: once((): typeof import('ajv/dist/2019.js') => require('ajv/dist/2019.js')),
  ajvFormats: once((): typeof import('ajv-formats/dist/formats.js') => require('ajv-formats/dist/formats.js')),
  jinja: once((): typeof import('@huggingface/jinja') => require('@huggingface/jinja')),
  jsonc: once((): typeof import('jsonc-parser') => require('jsonc-parser')),
  levenshtein: once((): typeof import('fastest-levenshtein') => require('fastest-levenshtein')),
  picomatch: once((): typeof import('picomatch') => require('picomatch')),
  python: once((): typeof import('@lezer/python') => require('@lezer/python')),
  re2: once((): typeof import('re2js') => require('re2js')),
  semver: once((): typeof import('semver') => require('semver')),
  simpleGit: once((): typeof import('simple-git') => require('simple-git')),
  yaml: once((): typeof import('js-yaml') => require('js-yaml')),
};
