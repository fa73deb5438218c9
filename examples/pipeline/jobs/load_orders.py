import json
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql import functions as F
from pyspark.sql.types import StructType

spark = SparkSession.builder.getOrCreate()
schema = StructType.fromJson(json.loads(Path("spark/schemas/order.spark-type.json").read_text(encoding="utf-8")))

messages = spark.readStream.format("kafka").options(**{"kafka.bootstrap.servers": "kafka:9092", "subscribe": "orders"}).load()
orders = messages.select(F.from_json(F.col("value").cast("string"), schema).alias("order")).select("order.*")
orders.writeStream.format("delta").option("checkpointLocation", "checkpoints/orders").toTable("sales.orders").awaitTermination()
