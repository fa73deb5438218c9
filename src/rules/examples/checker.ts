import type { Ajv2019, ValidateFunction } from 'ajv/dist/2019.js';
import type { Json, JsonObject } from '../../documents/json.js';
import type { Resolver } from '../../documents/resolver.js';
import type { Slot } from '../../mapping/graph.js';
import { getOrCreate, lazy } from '../../support/collections.js';
import libraries from '../../support/libraries.cjs';
import { allOf, CannotCheck, Copier } from './copier.js';

const MAX_PATTERN_LENGTH = 500;

/** Asks ajv whether a column's schema accepts a value. */
export class ExampleChecker {
  private readonly validators = new Map<string, ValidateFunction | undefined>();
  private readonly ajv = lazy(createAjv);

  /** False also when the schema cannot be checked, so that no example goes unchecked. */
  accepts(slot: Slot, value: Json, resolver: Resolver): boolean {
    return slot.alternatives.some(({ all }) => {
      try {
        const copier = new Copier(resolver);
        const schema = allOf(all.map((node) => copier.copy(node, [value])));
        return getOrCreate(this.validators, JSON.stringify(schema), () => this.compile(schema))?.(value) === true;
      } catch {
        return false;
      }
    });
  }

  private compile(schema: Json): ValidateFunction | undefined {
    try {
      if (JSON.stringify(schema).includes('"format"')) this.addFormats();
      return this.ajv().compile(schema as JsonObject | boolean);
    } catch {
      return undefined;
    }
  }

  private readonly addFormats = lazy(() => {
    for (const [name, format] of Object.entries(libraries.ajvFormats().fullFormats)) {
      // That one backtracks, and is no JSON Schema format.
      if (name !== 'url') this.ajv().addFormat(name, format);
    }
  });
}

function createAjv(): Ajv2019 {
  // RE2 runs in linear time, so no `pattern` can stall the check.
  const regExp = (pattern: string): { test(text: string): boolean; toString(): string } => {
    const { RE2JS } = libraries.re2();
    if (pattern.length > MAX_PATTERN_LENGTH) throw new CannotCheck();
    const compiled = RE2JS.compile(RE2JS.translateRegExp(pattern));
    return { test: (text) => compiled.matcher(text).find(), toString: () => pattern };
  };
  regExp.code = 're2';
  const { Ajv2019: Ajv } = libraries.ajv();
  const code = { regExp, optimize: false };
  return new Ajv({
    strict: false,
    meta: false,
    validateSchema: false,
    logger: false,
    messages: false,
    ownProperties: true,
    code,
  });
}
