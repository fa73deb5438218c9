before:
  type: object
  properties:
    a: {$ref: "#/definitions/count"}
    b: {type: array, items: {$ref: "#/definitions/count"}}
  definitions: {count: {type: integer}}
after:
  type: object
  properties:
    a: {$ref: "#/definitions/count"}
    b: {type: array, items: {$ref: "#/definitions/count"}}
  definitions: {count: {type: integer, minimum: 0, maximum: 1000000}}
findings:
  - {rule: type-narrowed, column: a, cause: {pointer: /definitions/count/maximum}}
  - {rule: type-narrowed, column: b.element}
