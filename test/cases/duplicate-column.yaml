before:
  type: object
  properties:
    id: {type: string}
after:
  type: object
  properties:
    ID: {type: string}
    id: {type: string}
findings:
  - {rule: field-added, column: ID}
  - {rule: duplicate-column, level: breaking, column: ID}
