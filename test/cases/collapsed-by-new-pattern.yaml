before:
  type: object
  properties:
    a: {type: object, patternProperties: {n: {type: integer}}}
after:
  type: object
  properties:
    a: {type: object, patternProperties: {n: {type: integer}, x: {type: string}}}
findings:
  - {rule: became-fallback, column: a.value, cause: {pointer: /properties/a/patternProperties/x/type}}
