before:
  type: object
  properties:
    a: {type: string}
    b: {type: object, properties: {c: {type: string}}}
after:
  type: object
  properties:
    a: {type: string}
findings:
  - {rule: field-removed, level: breaking, column: b, after: null, cause: {pointer: /properties/b, side: base}}
