from json import dumps
from pathlib import Path


def save_snapshot(spark, table, folder="tables"):
    described = [dumps(row.asDict()) for row in spark.sql(f"DESCRIBE EXTENDED {table}").collect()]
    text = "\n".join([spark.table(table).schema.json(), *described])
    Path(folder, f"{table}.json").write_text(text, encoding="utf-8")
