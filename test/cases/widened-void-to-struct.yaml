before:
  type: object
  properties:
    a: {type: "null"}
after:
  type: object
  properties:
    a: {type: object, properties: {b: {type: string}}}
findings:
  - {rule: type-widened, before: void, after: "struct<b:string>"}
