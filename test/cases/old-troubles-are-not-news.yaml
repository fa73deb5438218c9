before:
  type: object
  properties:
    id: {type: string}
    ID: {type: integer, maximum: 1e30}
    t: {type: array, items: [{type: string}, {type: integer}], additionalItems: false}
    r: {$ref: gone.json}
    s: {type: string, minLength: -1}
after:
  type: object
  properties:
    id: {type: string}
    ID: {type: integer, maximum: 1e30}
    t: {type: array, items: [{type: string}, {type: integer}], additionalItems: false}
    r: {$ref: gone.json}
    s: {type: string, minLength: -1}
    n: {type: string}
findings:
  - {rule: field-added, column: n}
