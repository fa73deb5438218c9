from pathlib import Path


def save_snapshot(spark, table, folder="tables"):
    described = spark.sql(f"DESCRIBE EXTENDED {table}").toJSON().collect()
    text = "\n".join([spark.table(table).schema.json(), *described])
    Path(folder, f"{table}.json").write_text(text, encoding="utf-8")
