options: {targets: [spark, delta]}
before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    unit price: {type: string}
findings:
  - {rule: field-added, level: safe}
  - {rule: column-name-refused, column: "`unit price`", targets: {spark: safe, delta: breaking}}
