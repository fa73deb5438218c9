"""Writes what pydantic makes of an order, before and after `total` becomes an integer and `note` goes."""

import json
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field, create_model
from pydantic.json_schema import models_json_schema

Money = Annotated[Decimal, Field(json_schema_extra={"x-spark-type": "decimal(12,2)"})]

for side, total, more in [("before", float, {"note": (str | None, None)}), ("after", int, {})]:
    item = create_model("Item", sku=str, price=Decimal, tax=Money)
    order = create_model("Order", at=datetime, state=Literal["new", "paid"], total=total, items=list[item], **more)
    refund = create_model("Refund", item=item, reason=str)
    bundle = models_json_schema([(order, "validation"), (refund, "validation")])[1]
    for form, schema in [("single", order.model_json_schema()), ("bundle", bundle)]:
        path = Path(__file__).parent / "output" / f"pydantic-{form}-{side}.json"
        path.write_text(json.dumps(schema, indent=2) + "\n")
