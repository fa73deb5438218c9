before:
  type: object
  properties:
    a: {const: x}
after:
  type: object
  properties:
    a: {type: string}
findings: []
