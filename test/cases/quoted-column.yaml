before:
  type: object
  properties:
    "a.b": {type: object, properties: {"c`d": {type: integer}}}
after:
  type: object
  properties:
    "a.b": {type: object, properties: {"c`d": {type: integer, minimum: 0, maximum: 1000000}}}
findings:
  - {rule: type-narrowed, column: "`a.b`.`c``d`"}
