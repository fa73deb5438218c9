// Writes a validator for each draft's meta-schema into generated/, as ajv's standalone code.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { _ } = require('ajv');
const standaloneCode = require('ajv/dist/standalone/index.js');

const DRAFTS = [
  ['draft-04', 'ajv-draft-04', 'http://json-schema.org/draft-04/schema'],
  ['draft-06', 'ajv', 'http://json-schema.org/draft-06/schema'],
  ['draft-07', 'ajv', 'http://json-schema.org/draft-07/schema'],
  ['2019-09', 'ajv/dist/2019.js', 'https://json-schema.org/draft/2019-09/schema'],
  ['2020-12', 'ajv/dist/2020.js', 'https://json-schema.org/draft/2020-12/schema'],
];

// ajv's own `uniqueItems` compares every pair, which takes minutes on a long `enum`.
const linearUniqueItems = {
  keyword: 'uniqueItems',
  type: 'array',
  error: { message: 'must NOT have duplicate items' },
  code: (context) =>
    context.fail(_`new Set(${context.data}.map((item) => JSON.stringify(item))).size < ${context.data}.length`),
};

// Another test run may be reading the file.
function writeValidator(file, code) {
  const draft = new URL(`${file}.${process.pid}`);
  writeFileSync(draft, code);
  renameSync(draft, file);
}

export default function compileValidators() {
  const folder = new URL('generated/', import.meta.url);
  mkdirSync(folder, { recursive: true });
  for (const [draft, library, id] of DRAFTS) {
    const Ajv = require(library);
    const ajv = new Ajv({
      allErrors: true,
      strict: false,
      validateFormats: false,
      code: { source: true, lines: true },
    });
    ajv.removeKeyword('uniqueItems').addKeyword(linearUniqueItems);
    if (draft === 'draft-06') ajv.addMetaSchema(require('ajv/dist/refs/json-schema-draft-06.json'));
    writeValidator(new URL(`${draft}.cjs`, folder), standaloneCode(ajv, ajv.getSchema(id)));
  }
}
