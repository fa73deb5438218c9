before:
  type: object
  properties:
    a: {type: object, properties: {b: {type: string}}}
after:
  type: object
  properties:
    a: {type: object}
findings:
  - {rule: became-fallback, cause: {pointer: /properties/a/properties, side: base}}
