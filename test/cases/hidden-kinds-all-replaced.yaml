before:
  type: object
  properties:
    a: {type: [integer, boolean]}
after:
  type: object
  properties:
    a: {type: [object, array]}
findings:
  - {rule: fallback-shape-changed}
