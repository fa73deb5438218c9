before:
  type: object
  properties:
    a: {type: string}
    total: {type: integer}
    z: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    amount: {type: integer}
    z: {type: string}
findings:
  - {rule: field-renamed, column: total}
