before:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: string}, c: {type: string}}}]}
after:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: string}}}]}
findings:
  - {rule: fallback-shape-changed, level: warning, cause: {pointer: /properties/a/anyOf/1/properties/c, side: base}}
