before:
  type: object
  properties:
    x: {type: integer}
    b: {type: object, properties: {y: {type: string}, up: {$ref: "#"}}}
after:
  type: object
  properties:
    x: {type: integer}
    b: {type: object, properties: {y: {type: string}, up: {$ref: "#/properties/b"}}}
findings:
  - {rule: fallback-shape-changed, column: b.up, inside: "`$.x`", cause: {pointer: /properties/b/properties/up/$ref}}
  - {rule: fallback-shape-changed, column: b.up, inside: "`$.b`"}
