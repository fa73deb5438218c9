before:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
after:
  type: object
  properties:
    a: {type: number}
findings:
  - {rule: type-widened, level: safe}
