types-from: export
targets: [delta]
tables:
  schemas/order.json: sales.orders
