before:
  type: object
  properties:
    a: {type: integer, maximum: 9223372036854775807}
after:
  type: object
  properties:
    a: {type: integer, maximum: 9223372036854775808}
findings:
  - {rule: integer-overflow, level: warning}
