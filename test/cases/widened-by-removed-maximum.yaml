before:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
after:
  type: object
  properties:
    a: {type: integer, minimum: 1}
findings:
  - {rule: type-widened, level: safe, before: int, after: bigint, cause: {pointer: /properties/a/maximum, side: base}}
