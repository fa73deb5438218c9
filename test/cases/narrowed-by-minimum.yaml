before:
  type: object
  properties:
    a: {type: integer, maximum: 5}
after:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 6}
findings:
  - {rule: type-narrowed, after: tinyint, example: "-129", cause: {pointer: /properties/a/minimum}}
