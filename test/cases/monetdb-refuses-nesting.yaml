options: {targets: [monetdb]}
before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {type: object, properties: {c: {type: object, properties: {d: {type: string}}}}}
findings:
  - {rule: field-added, column: b}
  - {rule: type-unsupported, level: breaking, column: b}
