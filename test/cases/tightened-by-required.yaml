before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
  required: [a]
findings:
  - {rule: nullability-tightened, level: breaking, cause: {pointer: /required/0, side: head}}
