before:
  type: object
  properties:
    a: {type: string, pattern: "^[A-Z]{3}$"}
after:
  type: object
  properties:
    a: {type: integer}
findings:
  - {rule: type-changed, example: '"ABC"'}
