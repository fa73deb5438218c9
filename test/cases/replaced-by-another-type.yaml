before:
  type: object
  properties:
    a: {type: string}
    total: {type: integer}
after:
  type: object
  properties:
    a: {type: string}
    note: {type: string}
findings:
  - {rule: field-removed, column: total}
  - {rule: field-added, column: note}
