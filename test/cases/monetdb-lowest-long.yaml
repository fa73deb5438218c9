options: {targets: [monetdb]}
before:
  type: object
  properties:
    a: {type: integer}
after:
  type: object
  properties:
    a: {type: integer, minimum: -9223372036854775808}
findings:
  - {rule: long-minimum-reserved, level: warning}
