before:
  type: object
  properties:
    a: {type: number, x-spark-type: "decimal(12,2)"}
after:
  type: object
  properties:
    a: {type: number, x-spark-type: "decimal(12,4)"}
findings:
  - {rule: type-narrowed, cause: {pointer: /properties/a/x-spark-type}}
