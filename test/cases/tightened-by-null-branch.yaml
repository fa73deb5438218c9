before:
  type: object
  properties:
    a: {anyOf: [{$ref: "#/$defs/x"}, {type: "null"}]}
  required: [a]
  $defs: {x: {type: object, properties: {b: {type: string}}}}
after:
  type: object
  properties:
    a: {$ref: "#/$defs/x"}
  required: [a]
  $defs: {x: {type: object, properties: {b: {type: string}}}}
findings:
  - {rule: nullability-tightened, cause: {pointer: /properties/a/anyOf/1/type, side: base, text: the null branch removed}}
