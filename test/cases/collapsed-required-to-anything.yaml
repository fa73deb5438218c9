before:
  type: object
  properties:
    a: {type: integer}
  required: [a]
after:
  type: object
  properties:
    a: {}
  required: [a]
findings:
  - {rule: became-fallback}
