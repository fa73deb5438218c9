before:
  type: object
  properties:
    a: {type: string}
after:
  type: object
  properties:
    a: {type: string, maxLength: 5, description: Short, format: email}
findings: []
