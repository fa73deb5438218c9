before:
  type: object
  properties:
    a: {type: number}
after:
  type: object
  properties:
    a: {type: integer}
findings:
  - {rule: type-narrowed, before: double, after: bigint, example: "1.5", cause: {pointer: /properties/a/type}}
