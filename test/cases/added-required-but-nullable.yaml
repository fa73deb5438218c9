before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {type: [string, "null"]}
  required: [b]
findings:
  - {rule: field-added}
