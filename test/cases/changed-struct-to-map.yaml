before:
  type: object
  properties:
    a: {type: object, properties: {b: {type: string}}}
after:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: string}}
findings:
  - {rule: type-changed, after: "map<string,string>"}
