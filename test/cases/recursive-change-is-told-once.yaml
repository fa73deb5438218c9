before:
  type: object
  properties:
    n: {type: integer}
    next: {$ref: "#"}
after:
  type: object
  properties:
    n: {type: integer, minimum: 0, maximum: 1000000}
    next: {$ref: "#"}
findings:
  - {rule: type-narrowed, column: n}
