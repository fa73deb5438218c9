before:
  type: object
  properties:
    a: {type: string, format: date-time}
after:
  type: object
  properties:
    a: {type: string, format: date}
findings:
  - {rule: type-narrowed, exampleOutcome: "would now be truncated to `2024-05-17`", cause: {pointer: /properties/a/format}}
