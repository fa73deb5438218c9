sources:
  - name: sales
    tables:
      - name: orders
