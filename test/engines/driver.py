"""Runs jobs on a local Spark and records what happened. It knows no cases and judges nothing.

usage: driver.py JOBS.json RESULTS.json JAR_FOLDER WORK_FOLDER
A job is a list of steps. Each step gives {"value": ...} or {"error": "..."}.
"""

import decimal
import json
import logging
import os
import re
import runpy
import socket
import subprocess
import sys
import uuid
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from pyspark.sql import Row, SparkSession
from pyspark.sql.types import StructType

jobs_file, results_file, jar_folder, work_folder = sys.argv[1:]
logging.disable(logging.CRITICAL)
root = Path(__file__).resolve().parents[2]
save_snapshot = runpy.run_path(root / "examples/save_snapshots.py")["save_snapshot"]
# The table that a job's steps mean by a name, once a migration has copied it.
successors = {}
with socket.create_server(("127.0.0.1", 0)) as probe:
    connect_port = probe.getsockname()[1]

spark = (
    SparkSession.builder.master("local[2]")
    .config(
        map={
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.driver.host": "127.0.0.1",
            "spark.connect.grpc.binding.address": "127.0.0.1",
            "spark.connect.grpc.binding.port": connect_port,
            "spark.ui.enabled": "false",
            "spark.ui.showConsoleProgress": "false",
            "spark.log.level": "OFF",
            "spark.driver.memory": "4g",
            "spark.driver.extraClassPath": f"{jar_folder}/*",
            "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=512m -XX:+UseSerialGC",
            "spark.sql.session.timeZone": "UTC",
            "spark.sql.shuffle.partitions": "1",
            "spark.sql.leafNodeDefaultParallelism": "1",
            "spark.sql.adaptive.enabled": "false",
            "spark.sql.codegen.wholeStage": "false",
            "spark.sql.warehouse.dir": f"{work_folder}/warehouse",
            "spark.sql.extensions": "io.delta.sql.DeltaSparkSessionExtension",
            "spark.sql.catalog.spark_catalog": "org.apache.spark.sql.delta.catalog.DeltaCatalog",
            "spark.databricks.delta.snapshotPartitions": "1",
            "spark.sql.catalog.iceberg": "org.apache.iceberg.spark.SparkCatalog",
            "spark.sql.catalog.iceberg.type": "hadoop",
            "spark.sql.catalog.iceberg.warehouse": f"{work_folder}/iceberg",
        }
    )
    .getOrCreate()
)
types = spark._jvm.org.apache.spark.sql.types


def jvm_type(schema):
    return types.DataType.fromJson(json.dumps(schema))


def frame(source):
    """JSON lines read with a schema, or Parquet folders read with mergeSchema."""
    if "parquet" in source:
        return spark.read.option("mergeSchema", "true").parquet(*source["parquet"])
    path = f"{work_folder}/{uuid.uuid4()}.json"
    with open(path, "w", encoding="utf-8") as file:
        file.write("\n".join(source["lines"]))
    read = spark.read.options(**source.get("options", {})).schema(StructType.fromJson(source["schema"])).json(path)
    if not source.get("enforce"):
        return read
    # The JSON reader makes every column nullable; createDataFrame keeps NOT NULL and checks it.
    return type(read)(spark._jsparkSession.createDataFrame(read._jdf.collectAsList(), jvm_type(source["schema"])), spark)


def plain(value):
    """Numbers of any type compare by their exact value; other values carry their type."""
    if isinstance(value, Row):
        return {name: plain(member) for name, member in value.asDict().items()}
    if isinstance(value, dict):
        return {name: plain(member) for name, member in value.items()}
    if isinstance(value, list):
        return [plain(member) for member in value]
    if value is None or isinstance(value, (bool, str)):
        return value
    if isinstance(value, (int, float, decimal.Decimal)):
        return f"number {decimal.Decimal(value).normalize(decimal.Context(prec=200)):f}"
    return f"binary {value.hex()}" if isinstance(value, (bytes, bytearray)) else f"{type(value).__name__} {value}"


def execute(text, source=None):
    """A statement whose result does not matter. With a source, `the_rows` in the text stands for it."""
    view = f"view_{uuid.uuid4().hex}"
    if source:
        frame(source).createTempView(view)
    spark.sql(text.replace("the_rows", view) if source else text).collect()


def query(text, source=None):
    """With a source, `your_table` in the text stands for it."""
    view = f"view_{uuid.uuid4().hex}"
    if source:
        frame(source).createTempView(view)
    result = spark.sql(text.replace("your_table", view) if source else text)
    renamed = result.toDF(*[f"c{index}" for index in range(len(result.columns))])
    # PySpark cannot collect every interval, nor compare variants.
    columns = [
        f"concat('{kind} ', CAST({name} AS STRING))" if re.match("interval|variant", kind) else name
        for name, kind in renamed.dtypes
    ]
    rows = renamed.selectExpr(*columns).collect() if columns else []
    return {"types": dict(result.dtypes), "rows": [dict(zip(result.columns, map(plain, row))) for row in rows]}


def analyse(text):
    """The types of a statement's result. Spark runs one that writes, and only analyses a query."""
    return ",".join(field.dataType.simpleString() for field in spark.sql(text).schema)


def job(text):
    """Runs a PySpark job that leaves a DataFrame in `result`, and gives that one's types."""
    scope = {"spark": spark.newSession()}
    exec(text, scope)  # noqa: S102 (running the job is the test)
    return scope["result"].schema.simpleString()


def write(source, format, table=None, path=None, options=None):
    writer = frame(source).write.format(format).mode("append").options(mergeSchema="true", **(options or {}))
    return writer.saveAsTable(table) if table else writer.save(path)


def conform(source, by):
    """Holds rows that were read as JSON to the schema's NOT NULL."""
    read, schema = frame(source), StructType.fromJson(source["schema"])
    return (read.to(schema) if by == "to" else spark.createDataFrame(read.collect(), schema)).schema.simpleString()


def describe(name):
    """A table's schema in Spark's three forms."""
    schema = spark.table(name)._jdf.schema()
    return {"json": schema.json(), "ddl": schema.toDDL(), "tree": schema.treeString()}


def state_of(table):
    """Its rows, its columns and its partitioning."""
    table = successors.get(table, table)
    described = [row[:2] for row in spark.sql(f"DESCRIBE {table}").collect()]
    headings = [index for index, (name, _) in enumerate(described) if name.startswith("# Partition")]
    layout = [" ".join(row) for row in described[headings[0] :]] if headings else []
    return {"rows": query(f"SELECT * FROM {table} ORDER BY id")["rows"], "schema": describe(table)["ddl"], "layout": layout}


def properties_of(table):
    """They show Delta's protocol, and Iceberg's current snapshot."""
    return sorted(map(tuple, spark.sql(f"SHOW TBLPROPERTIES {successors.get(table, table)}").collect()))


def snapshot_by_connect(table):
    """Whether a client of Spark Connect saves the same snapshot as a session with a JVM does."""
    folders = [Path(work_folder, uuid.uuid4().hex) for _ in range(2)]
    for folder in folders:
        folder.mkdir()
    save_snapshot(spark, table, folders[0])
    spark._jvm.org.apache.spark.sql.connect.service.SparkConnectService.start(spark._jsc.sc())
    client = f"""
from pyspark.sql import SparkSession
from save_snapshots import save_snapshot
save_snapshot(SparkSession.builder.remote("sc://127.0.0.1:{connect_port}").getOrCreate(), "{table}", "{folders[1]}")"""
    subprocess.run([sys.executable, "-B", "-c", client], cwd=root / "examples", capture_output=True, check=True)
    classic, remote = [(folder / f"{table}.json").read_text(encoding="utf-8") for folder in folders]
    return classic == remote


def append(table, source):
    """Writes by name, as a pipeline does: what the rows lack is NULL."""
    table = successors.get(table, table)
    execute(f"INSERT INTO {table} SELECT * FROM the_rows", {**source, "schema": json.loads(describe(table)["json"])})


def migrate(table, before, after, target, has_snapshot):
    """Has the built CLI print a script, and runs it up to its first error."""
    name, folder = successors.get(table, table), Path(work_folder, uuid.uuid4().hex)
    (folder / "tables").mkdir(parents=True)
    config = {"targets": [target], "tables": {"after.json": name}, "snapshots": "tables"}
    for file, content in {"before.json": before, "after.json": after, ".spark-schema-drift.yml": config}.items():
        (folder / file).write_text(json.dumps(content), encoding="utf-8")
    if has_snapshot:
        save_snapshot(spark, name, folder / "tables")
    command = ["node", root / "dist/cli/index.js", "diff", "before.json", "after.json", "--format", "json"]
    report = json.loads(subprocess.run(command, cwd=folder, capture_output=True, check=False).stdout)
    migration = (report["migrations"] or [{"method": "none", "sql": ""}])[0]
    outcome, old = {"method": migration["method"], "errors": report["errors"]}, (state_of(table), properties_of(table))
    for text in migration["sql"].split(";\n"):
        error = re.search(r"^[^-\s]", text, re.MULTILINE) and run_step({"op": "execute", "text": text}).get("error")
        if error:
            has_copy = "copy" in migration and spark.catalog.tableExists(migration["copy"])
            return {**outcome, "stop": error, "isUntouched": (state_of(table), properties_of(table)) == old and not has_copy}
    successors[table] = migration.get("copy", name)
    return outcome


def load(json_text, ddl, python):
    scope = {}
    exec(python, scope)  # noqa: S102 (running our Python output is the test)
    from_json = types.DataType.fromJson(json_text)
    return {
        "json": json.loads(from_json.json()),
        "ddl": json.loads(types.DataType.fromDDL(ddl).json()),
        "python": scope["schema"].jsonValue(),
        "tree": from_json.treeString() if from_json.typeName() == "struct" else None,
    }


def json2spark(schema_text):
    from json2spark_mapper.schema_mapper import from_json_to_spark

    return from_json_to_spark(json.loads(schema_text)).jsonValue()


OPERATIONS = {each.__name__: each for each in (execute, query, analyse, job, write, conform, describe, state_of, append, migrate, snapshot_by_connect, load, json2spark)}


def run_step(step):
    try:
        return {"value": OPERATIONS[step.pop("op")](**step)}
    except Exception as error:  # noqa: BLE001 (a failure is an observation)
        text = str(getattr(error, "java_exception", error)) or type(error).__name__
        error_class = re.search(r"\[([A-Z][A-Z_.]{5,})\]", text)
        return {"error": error_class[1] if error_class else re.split(r"\n|: Task \d", text)[0].replace(work_folder, "")[:120]}


os.chdir(work_folder)
with open(jobs_file, encoding="utf-8") as file:
    jobs = json.load(file)
# One more than the cores, as each job often waits for a file or for Python.
with ThreadPoolExecutor(3) as pool:
    results = list(pool.map(lambda steps: [run_step(step) for step in steps], jobs))
with open(results_file, "w", encoding="utf-8") as file:
    json.dump(results, file)
spark.stop()
