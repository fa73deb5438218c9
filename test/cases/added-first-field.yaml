before:
  {type: object, properties: {}}
after:
  type: object
  properties:
    a: {type: string}
findings:
  - {rule: field-added, column: a}
