before:
  type: object
  properties:
    a: {type: integer, minimum: 0}
after:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
findings:
  - {rule: type-narrowed, level: breaking, column: a, before: bigint, after: int, example: "2147483648", cause: {pointer: /properties/a/maximum, side: head}}
