before:
  type: object
  properties:
    a: {$ref: "#/definitions/big"}
  definitions: {big: {type: integer}, small: {type: integer, minimum: 0, maximum: 1000000}}
after:
  type: object
  properties:
    a: {$ref: "#/definitions/small"}
  definitions: {big: {type: integer}, small: {type: integer, minimum: 0, maximum: 1000000}}
findings:
  - {rule: type-narrowed, cause: {pointer: /properties/a/$ref}}
