before:
  type: object
  properties:
    n: {type: integer}
    next: {$ref: "#"}
after:
  $ref: "#/$defs/node"
  $defs:
    node: {type: object, properties: {n: {type: integer}, next: {$ref: "#/$defs/node"}}}
findings: []
