package kazami.server.demo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import kazami.ingest.grid.AxisGrid;
import kazami.ingest.grid.Grid;

/** MSM from 40.2 N 139.5 E to 39.8 N 140.5 E. U is 2 m/s plus the lead, but 24 at the marked point; V is 0. */
public final class SmallGrib {
    public static final double MARKED_LAT = 40.05;
    public static final double MARKED_LON = 140;

    private SmallGrib() {}

    /** Leads 0, 1 and 2. */
    public static Path write(Path folder, String run) throws IOException {
        Grid grid =
                AxisGrid.ofLatitudesLongitudes(AxisGrid.evenAxis(40.2, 39.8, 9), AxisGrid.evenAxis(139.5, 140.5, 17));
        GribWriter writer = new GribWriter(DemoModel.MSM, grid, Instant.parse(run));
        for (int lead = 0; lead < 3; lead++) {
            float[] u = new float[grid.cells()];
            Arrays.fill(u, 2 + lead);
            u[3 * 17 + 8] = 24;
            writer.addWind(0, lead, u);
            writer.addWind(1, lead, new float[u.length]);
        }
        return Files.write(folder.resolve(run.replace(":", "") + ".bin"), writer.message());
    }

    /** A day of the same wind everywhere on 121 x 121 points, from a run this many hours before its midnight. */
    public static void writeDay(Path folder, Instant midnight, int firstLead, float u, float v) throws IOException {
        Grid grid = AxisGrid.ofLatitudesLongitudes(AxisGrid.evenAxis(43, 37, 121), AxisGrid.evenAxis(136, 143.5, 121));
        GribWriter writer = new GribWriter(DemoModel.MSM, grid, midnight.minusSeconds(3600L * firstLead));
        float[] values = new float[grid.cells()];
        for (int lead = firstLead; lead < firstLead + 24; lead++) {
            for (int component = 0; component < 2; component++) {
                Arrays.fill(values, component == 0 ? u : v);
                writer.addWind(component, lead, values);
            }
        }
        Files.write(folder.resolve(midnight.getEpochSecond() + ".bin"), writer.message());
    }

    /** The sea west of Akita on 21 x 17 points, with the same westerly everywhere: {@code speed} of the hour since 2024 began. */
    public static Path writeSea(Path folder, int days, IntToDoubleFunction speed) throws IOException {
        Grid grid = AxisGrid.ofLatitudesLongitudes(AxisGrid.evenAxis(41, 39, 21), AxisGrid.evenAxis(136.5, 138.5, 17));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        float[] u = new float[grid.cells()];
        for (int day = 0; day < days; day++) {
            GribWriter writer = new GribWriter(
                    DemoModel.MSM, grid, Instant.parse("2024-01-01T00:00:00Z").plusSeconds(86400L * day));
            for (int lead = 0; lead < 24; lead++) {
                Arrays.fill(u, (float) speed.applyAsDouble(24 * day + lead));
                writer.addWind(0, lead, u);
                writer.addWind(1, lead, new float[u.length]);
            }
            file.writeBytes(writer.message());
        }
        return Files.write(folder.resolve("sea.bin"), file.toByteArray());
    }
}
