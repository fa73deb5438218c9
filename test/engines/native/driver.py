"""Runs jobs on embedded MonetDB or on Velox, and prints what happened. It knows no cases and judges nothing.

usage: driver.py monetdb|velox < JOBS.json
"""

import json
import os
import sys


def monetdb(statements):
    import monetdbe

    connection = monetdbe.connect(":memory:", autocommit=True)
    try:
        cursor = connection.cursor()
        for statement in statements:
            cursor.execute(statement)
        return [[str(value) for value in row] for row in cursor.fetchall()]
    finally:
        connection.close()


def velox(job):
    from pyvelox import legacy

    legacy.clear_signatures()
    legacy.register_spark_signatures("")
    columns = {name: legacy.from_list([value]) for name, value in job.items()}
    return legacy.Expression.from_string("get_json_object(text, path)").evaluate(columns)[0]


def run(job):
    try:
        return {"monetdb": monetdb, "velox": velox}[sys.argv[1]](job)
    except Exception as error:  # noqa: BLE001 (a failure is an observation)
        return f"failed: {str(error).strip().splitlines()[0][:160]}"


print(json.dumps([run(job) for job in json.load(sys.stdin)]), flush=True)
# Velox aborts in the interpreter's own clean-up.
os._exit(0)
