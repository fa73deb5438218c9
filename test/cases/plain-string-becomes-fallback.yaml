before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: [string, object]}
findings:
  - {rule: fallback-shape-changed, before: string, after: string}
