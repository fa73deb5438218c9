before:
  type: object
  properties:
    a: {type: object}
after:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: string}}
findings:
  - {rule: left-fallback, level: breaking, cause: {pointer: /properties/a/additionalProperties}}
