before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string, maxLength: "5"}
findings:
  - {rule: schema-invalid, level: warning, cause: {pointer: /properties/a/maxLength}}
