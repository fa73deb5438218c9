before:
  type: object
  properties:
    a: {anyOf: [{type: object, additionalProperties: {type: object, properties: {x: {type: integer}}}}, {type: object, properties: {error: {type: string}}}]}
after:
  type: object
  properties:
    a: {anyOf: [{type: object, additionalProperties: {type: object, properties: {y: {type: string}}}}, {type: object, properties: {error: {type: string}}}]}
findings:
  - {rule: fallback-shape-changed, column: a}
