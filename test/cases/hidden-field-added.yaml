before:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: string}}}]}
after:
  type: object
  properties:
    a: {anyOf: [{type: string}, {type: object, properties: {b: {type: string}, c: {type: string}}}]}
findings: []
