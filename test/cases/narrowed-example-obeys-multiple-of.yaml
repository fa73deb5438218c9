before:
  type: object
  properties:
    a: {type: integer, multipleOf: 1000}
after:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
findings:
  - {rule: type-narrowed, example: "2147484000"}
