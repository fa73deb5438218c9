before:
  type: object
  properties:
    a: {type: array, items: {type: string}}
after:
  type: object
  properties:
    a: {type: array, items: {type: [string, "null"]}}
findings:
  - {rule: nullability-relaxed, column: a.element, cause: {pointer: /properties/a/items/type}}
