const START = 'from pyspark.sql import Window, functions as F\ntrips = spark.table("ride.trips")\n';
const jobsIn = (text) =>
  text
    .trim()
    .split('\n\n')
    .map((job) => `${START}${job}\n`);

/** No change to `ride.trips` concerns these. */
export const IDLE_JOBS = jobsIn(`
result = trips.select("id", F.lit("promo").alias("rider")).where(F.col("id") != "promo")

result = trips.drop("promo").withColumnRenamed("rider", "who").select("id")

people = spark.read.table("kept.people")
result = people.join(trips.select("id"), people.name == F.col("id")).select("promo", "home.zone")

trips.createOrReplaceTempView("all_trips")
result = spark.sql("SELECT id FROM all_trips").withColumn("promo", F.regexp_replace("id", "promo", "seats"))

def ids(frame):
    """Leaves out the promo of ride.trips."""
    return frame.select("id")
print("ride.trips has a promo", trips.count())
result = trips.transform(ids)

result = trips.select([name for name in ["id", "promo"] if name != "promo"])
`);

export const JOBS = jobsIn(`
result = trips.select("id", "pickup.spot.zone", trips["promo"], trips.fare.amount)

result = trips.selectExpr("upper(rider) AS who", "stops[0].wait").filter("who <> ''")

result = trips.select("id").where(F.col("promo").isNotNull()).orderBy(F.desc("rider"))

result = trips.withColumn("zone", F.col("pickup").getField("spot")["zone"]).withColumn("twice", F.col("fare.amount") * 2).select("zone")

result = trips.withColumns({"a": F.lower("extra"), "b": F.expr("size(stops)")}).select("a", "b")

result = trips.withColumnRenamed("promo", "code").groupBy("code").agg(F.sum("seats").alias("n"))

result = trips.groupBy("rider").agg({"seats": "max"})

result = trips.alias("t").join(spark.table("kept.people").alias("p"), F.col("t.id") == F.col("p.name")).select("t.promo", "p.rider")

result = trips.join(spark.table("kept.people"), ["rider"], "left_semi").select("id")

result = trips.select("id", "rider").union(spark.table("kept.cars"))

result = trips.unionByName(spark.table("kept.trips")).select("id")

result = trips.select("id", "promo").unionByName(spark.table("kept.cars"), allowMissingColumns=True)

window = Window.partitionBy("promo").orderBy(F.col("started").desc())
result = trips.select("id", F.lag("rider").over(window).alias("previous"))

result = trips.select(F.explode("stops").alias("stop")).select("stop.wait")

result = trips.select(F.transform("stops", lambda stop: stop.wait + 1).alias("waits"))

result = trips.select(F.from_json("extra", "app STRING").app)

result = trips.select(F.struct("id", F.col("promo").alias("code")).alias("s")).select("s.code")

result = trips.select(F.when(F.col("seats") > 1, F.col("promo")).otherwise("none").alias("p"))

result = trips.fillna({"promo": ""}).dropna(subset=["rider"]).select("id")

result = trips.dropDuplicates(["promo"]).select("id")

DATABASE, COLUMNS = "ride", ["id"]
COLUMNS += ["promo"]
result = spark.sql("SELECT {} FROM {db}.trips".format(", ".join(COLUMNS), db=DATABASE))

for name in ("rider", "promo"):
    trips = trips.withColumn(f"{name}_length", F.length(name))
result = trips.select("id")

class Report:
    TABLE = "ride.%s" % "trips"
    def load(self):
        return spark.read.table(self.TABLE).select("fare.currency")
result = Report().load()

trips.select("id", "promo").write.saveAsTable("ride.saved")
result = spark.table("ride.saved")
`);
