/** Applies `rewrite` to every subschema, the deepest first. */
export function everywhere(schema, rewrite) {
  const each = (value) => (Array.isArray(value) ? value.map(each) : everywhere(value, rewrite));
  const copy = { ...schema };
  for (const key of ['items', 'additionalProperties', 'anyOf', 'oneOf']) if (copy[key]) copy[key] = each(copy[key]);
  if (copy.properties)
    copy.properties = Object.fromEntries(Object.entries(copy.properties).map(([key, value]) => [key, each(value)]));
  return rewrite(copy);
}

/** One subschema gives way to the first property of `donor`. */
export function withOneReplaced(schema, index, donor) {
  const replacement = Object.values((donor.oneOf?.[0] ?? donor).properties)[0];
  let seen = 0;
  return everywhere(schema, (subschema) => (seen++ === index ? replacement : subschema));
}
