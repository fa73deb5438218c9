before:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: array, items: {type: integer}}}
after:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: array, items: {type: integer, minimum: 0, maximum: 1000000}}}
findings:
  - {rule: type-narrowed, column: a.value.element, exampleOutcome: would now turn the whole array into NULL}
