before:
  type: object
  properties:
    a: {type: string, x-spark-type: "decimal(12,2)"}
after:
  type: object
  properties:
    a: {type: number}
findings:
  - {rule: type-changed}
