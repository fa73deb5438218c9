before:
  type: object
  properties:
    a: {type: string}
    b: {type: integer}
after:
  type: object
  properties:
    b: {type: integer}
    a: {type: string}
findings:
  - {rule: fields-reordered, level: safe, column: ""}
