before:
  type: object
  properties:
    a: {type: string}
    b: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: false
findings:
  - {rule: field-removed, column: b}
