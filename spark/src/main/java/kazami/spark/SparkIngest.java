package kazami.spark;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The entry point for spark-submit. It takes the arguments of {@code kazami ingest}, and ends with the same status. */
public final class SparkIngest implements BiFunction<String, List<String>, List<String>> {
    // Made for the first stage, so that wrong arguments and finished work take no executors.
    private @Nullable JavaSparkContext spark;

    private SparkIngest() {}

    public static void main(String[] args) throws Exception {
        SparkIngest cluster = new SparkIngest();
        int status;
        try {
            status = (Integer) InnerJar.call("drive", args, cluster);
        } finally {
            if (cluster.spark != null) {
                cluster.spark.close();
            }
        }
        System.exit(status);
    }

    @Override
    public List<String> apply(String stage, List<String> tasks) {
        Thread thread = Thread.currentThread();
        ClassLoader inner = thread.getContextClassLoader();
        thread.setContextClassLoader(SparkIngest.class.getClassLoader());
        try {
            if (spark == null) {
                spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Kazami ingest"));
            }
            spark.setJobDescription(stage);
            return spark.parallelize(tasks, tasks.size())
                    .map(task -> (String) InnerJar.call("work", task))
                    .collect();
        } finally {
            thread.setContextClassLoader(inner);
        }
    }
}
