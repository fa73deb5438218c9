before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string, format: date-time}
findings:
  - {rule: type-changed, level: breaking, cause: {pointer: /properties/a/format}}
