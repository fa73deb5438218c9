before:
  type: object
  properties:
    a: {type: integer, enum: [1, 2]}
after:
  type: object
  properties:
    a: {type: integer, enum: [1, 2], minimum: 1, maximum: 2}
findings:
  - {rule: type-narrowed, example: null}
