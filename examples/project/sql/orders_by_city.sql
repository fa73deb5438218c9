SELECT shipping.city, count(*) AS orders
FROM sales.orders
GROUP BY shipping.city
