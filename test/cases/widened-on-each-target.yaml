options: {targets: [spark, parquet, delta, delta-widening, iceberg, monetdb]}
before:
  type: object
  properties:
    a: {type: integer, minimum: 0, maximum: 1000000}
after:
  type: object
  properties:
    a: {type: integer}
findings:
  - {rule: type-widened, level: breaking, targets: {spark: safe, parquet: breaking, delta: breaking, delta-widening: safe, iceberg: safe, monetdb: safe}}
