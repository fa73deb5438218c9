before:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: string, nullable: true}}
after:
  type: object
  properties:
    a: {type: object, additionalProperties: {type: string}}
findings:
  - {rule: nullability-tightened, column: a.value, cause: {pointer: /properties/a/additionalProperties/nullable}}
