before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {type: object, properties: {t: {type: array, items: [{type: string}, {type: integer}], additionalItems: false}}}
findings:
  - {rule: field-added, column: b}
  - {rule: tuple-unreadable, level: warning, column: b.t}
