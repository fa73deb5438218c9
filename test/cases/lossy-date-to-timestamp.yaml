before:
  type: object
  properties:
    a: {type: string, format: date}
after:
  type: object
  properties:
    a: {type: string, format: date-time}
findings:
  - {rule: type-widened-lossy, level: warning}
