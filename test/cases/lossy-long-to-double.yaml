before:
  type: object
  properties:
    a: {type: integer}
after:
  type: object
  properties:
    a: {type: number}
findings:
  - {rule: type-widened-lossy, level: warning, example: "9007199254740993"}
