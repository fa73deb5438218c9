before:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: object, properties: {c: {type: integer}}}}}]}
after:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: object, properties: {c: {type: string}}}}}]}
findings:
  - {rule: fallback-shape-changed, cause: {pointer: /properties/a/anyOf/1/properties/b/properties/c/type}}
