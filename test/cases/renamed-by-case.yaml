before:
  type: object
  properties:
    userId: {type: string}
    b: {type: string}
after:
  type: object
  properties:
    b: {type: string}
    userid: {type: string}
findings:
  - {rule: field-renamed, level: breaking, column: userId}
