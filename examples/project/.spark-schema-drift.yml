tables:
  schemas/order.json: sales.orders
