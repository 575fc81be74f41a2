package kazami.ingest.query.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.HomeFixture;
import kazami.ingest.TestGrib;
import kazami.ingest.grid.Grid;
import kazami.ingest.grid.Level;
import kazami.ingest.grid.Position;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.archive.ShardUpdate;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.archive.WindArray;
import org.junit.jupiter.api.Test;

/** The expected speeds are those put in: daily means of 1, 2 and 3 m/s from 1 January, and 9 m/s at noon on the 2nd. */
class HiddenMeansTest extends HomeFixture {
    private PointWind between(String from, String to) throws IOException {
        return ask(new PointQuery(
                "msm",
                new Position(40, 139.5),
                Level.ofMetres(10),
                Double.NaN,
                null,
                new PointQuery.Method(new HeightCorrection(null, null), Interpolation.NEAREST),
                Period.between(
                        Instant.parse("2024-01-" + from + ":00:00Z"), Instant.parse("2024-01-" + to + ":00:00Z"))));
    }

    @Test
    void anHourHidesTheMeanOfItsOwnDayAlone() throws Exception {
        ingest(TestGrib.msm("2024-01-02T12:00").wind(9, 0));
        StoredModel model = home.archive().model("msm");
        Grid grid = model.windGrids().get(0);
        WindArray means = model.grids().get(0).arrayFor(Level.ofMetres(10), Sampling.DAILY_MEAN, 86400);
        long first = Instant.parse("2024-01-01T00:00:00Z").getEpochSecond();
        try (ShardUpdate update = means.update(means.shardOf(first), home.scratch("ingest"))) {
            for (int day = 0; day < 3; day++) {
                float[] u = new float[grid.cells()];
                Arrays.fill(u, day + 1);
                update.put(first + day * 86400L, 0, List.of(u, new float[u.length]));
            }
            update.commit();
        }

        assertThat(speeds(between("03T00", "04T00"))).containsExactly(3);
        PointWind early = between("01T00", "02T06");
        assertThat(speeds(early)).containsExactly(1);
        assertThat(early.account().warnings())
                .contains("Daily means from 2024-01-02 to 2024-01-02 are hidden by finer data.");
        assertThat(speeds(between("01T00", "04T00"))).containsExactly(9);
        assertThatThrownBy(() -> between("02T00", "02T06")).hasMessageContaining("hidden by finer data");
        assertThat(home.archive().model("msm").visibleSeconds(kind -> true))
                .containsExactly(first, first + 36 * 3600, first + 48 * 3600);
    }
}
