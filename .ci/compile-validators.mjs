// Compiles validators with ajv ahead of time. Doing that on every run would double a check's time.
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

export const META_VALIDATORS = DRAFTS.map(([draft]) => draft);

// Checks `value` against the keywords that stand beside it, so that most examples need no compiling.
const keywords = [
  'enum',
  'multipleOf',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'minLength',
  'maxLength',
];
const PLAIN = {
  properties: { value: Object.fromEntries(keywords.map((keyword) => [keyword, { $data: `1/${keyword}` }])) },
};

// ajv's own `uniqueItems` compares every pair, which takes minutes on a long `enum`.
const linearUniqueItems = {
  keyword: 'uniqueItems',
  type: 'array',
  error: { message: 'must NOT have duplicate items' },
  code: (context) =>
    context.fail(_`new Set(${context.data}.map((item) => JSON.stringify(item))).size < ${context.data}.length`),
};

// ajv's own `properties` looks up each of some fifty keywords in a schema that has three.
const propertiesByKey = {
  keyword: 'properties',
  type: 'object',
  code(context) {
    const { gen, schema, data } = context;
    const valid = gen.name('valid');
    gen.forIn('key', data, (key) => {
      gen.if(false);
      for (const name of Object.keys(schema)) {
        gen.elseIf(_`${key} === ${name}`);
        context.subschema({ keyword: 'properties', schemaProp: name, dataProp: name }, valid);
      }
      gen.endIf();
    });
  },
};

const ERROR =
  /^const (err\d+) = \{(instancePath.*?),schemaPath:.*?(,message:.*)?\};\nif\(vErrors === null\)\{\n.*\n\}\nelse \{\nvErrors\.push\(\1\);\n\}$/gm;
const EXTENDED = `
function extended(errors, more) {
  errors ??= [];
  for (const error of more) errors.push(error);
  return errors;
}
`;

// Half of ajv's code describes errors, of which only the place and the message are read.
// It also copies its list of errors to extend it, which is slow for a schema with a flaw in each of many fields.
function withLeanErrors(code) {
  const lean = code.replace(ERROR, 'vErrors = extended(vErrors, [{$2$3}]);');
  return lean.replaceAll('vErrors.concat(', 'extended(vErrors, ') + EXTENDED;
}

const VALIDATE = /^function (validate\d+)\(.*?^return errors === 0;\n\}/gms;

// V8 scans a declared function once more when it is called, but compiles one in parentheses at once.
function compiledAtOnce(code) {
  const functions = [...code.matchAll(VALIDATE)].map(([text, name]) => `const ${name} = (${text});\n`);
  return code.replace(VALIDATE, '').replace('module.exports = ', (start) => functions.join('') + start);
}

// Another test run may be reading the file.
function writeValidator(file, code) {
  const draft = new URL(`${file}.${process.pid}`);
  writeFileSync(draft, compiledAtOnce(code));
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
    ajv.removeKeyword('properties').addKeyword(propertiesByKey);
    if (draft === 'draft-06') ajv.addMetaSchema(require('ajv/dist/refs/json-schema-draft-06.json'));
    writeValidator(new URL(`${draft}.cjs`, folder), withLeanErrors(standaloneCode(ajv, ajv.getSchema(id))));
  }
  const ajv = new (require('ajv'))({
    $data: true,
    strict: false,
    messages: false,
    code: { source: true, lines: true },
  });
  writeValidator(new URL('plain.cjs', folder), standaloneCode(ajv, ajv.compile(PLAIN)).replace(ERROR, ''));
}
