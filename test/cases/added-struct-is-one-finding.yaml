before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {type: object, properties: {c: {type: string}}, required: [c]}
findings:
  - {rule: field-added, level: safe, column: b, before: null}
