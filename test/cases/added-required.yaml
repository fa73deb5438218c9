before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {type: string}
  required: [b]
findings:
  - {rule: required-field-added, level: breaking}
