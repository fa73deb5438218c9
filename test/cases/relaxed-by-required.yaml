before:
  type: object
  properties:
    a: {type: string}
  required: [a]
after:
  type: object
  properties:
    a: {type: string}
findings:
  - {rule: nullability-relaxed, level: warning, cause: {pointer: /required/0, side: base}}
