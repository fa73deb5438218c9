before:
  type: object
  properties:
    a: {type: object, properties: {b: {type: string}, c: {type: integer}}}
after:
  type: object
  properties:
    a: {anyOf: [{type: object, properties: {b: {type: string}, c: {type: integer}}}, {type: string}]}
findings:
  - {rule: became-fallback, level: breaking, before: "struct<b:string,c:bigint>", after: string, cause: {pointer: /properties/a/anyOf}}
