before:
  type: object
  properties:
    a: {anyOf: [{type: object, properties: {x: {type: integer}}}, {type: string}]}
after:
  type: object
  properties:
    a: {type: object, properties: {x: {type: integer}}, x-spark-type: string}
findings: []
