before:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
after:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 100}
findings:
  - {rule: type-narrowed, example: "128", exampleOutcome: "would now wrap around to `-128`"}
