before:
  type: object
  properties:
    a: {type: object, properties: {x: {type: integer}}, x-spark-type: string}
after:
  type: object
  properties:
    a: {type: object, properties: {y: {type: string}}, x-spark-type: string}
findings:
  - {rule: fallback-shape-changed}
