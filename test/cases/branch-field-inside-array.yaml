before:
  type: object
  properties:
    a: {type: array, items: {type: object, properties: {id: {type: string}}}}
  if: {required: [a]}
  then: {properties: {a: {type: array, items: {type: object, properties: {x: {type: integer}}}}}}
after:
  type: object
  properties:
    a: {type: array, items: {type: object, properties: {id: {type: string}}}}
  if: {required: [a]}
  then: {properties: {a: {type: array, items: {type: object, properties: {y: {type: string}}}}}}
findings:
  - {rule: field-removed, column: a.element.x}
  - {rule: field-added, column: a.element.y}
