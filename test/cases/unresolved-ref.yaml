before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string}
    b: {$ref: "https://example.com/b.json"}
findings:
  - {rule: field-added}
  - {rule: ref-unresolved, level: warning, column: b}
