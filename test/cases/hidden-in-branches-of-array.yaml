before:
  type: object
  properties:
    a: {type: array, oneOf: [{type: array, items: {type: object, properties: {x: {type: integer}}}}, {type: array, items: {type: object, properties: {z: {type: string}}}}]}
after:
  type: object
  properties:
    a: {type: array, oneOf: [{type: array, items: {type: object, properties: {y: {type: string}}}}, {type: array, items: {type: object, properties: {z: {type: string}}}}]}
findings:
  - {rule: fallback-shape-changed, column: a.element}
