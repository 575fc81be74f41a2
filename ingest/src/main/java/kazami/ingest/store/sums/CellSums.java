package kazami.ingest.store.sums;

/** For each of some cells: how many speeds it has, their sum, and the sum of their cubes. */
public record CellSums(int[] count, double[] sum, double[] cube) {
    public CellSums(int cells) {
        this(new int[cells], new double[cells], new double[cells]);
    }

    public void add(double[] speeds) {
        for (int i = 0; i < speeds.length; i++) {
            double speed = speeds[i];
            if (!Double.isNaN(speed)) {
                count[i]++;
                sum[i] += speed;
                cube[i] += speed * speed * speed;
            }
        }
    }
}
