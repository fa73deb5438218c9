before:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: integer}}}]}
after:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: integer, minimum: 0, maximum: 1000000}}}]}
findings: []
