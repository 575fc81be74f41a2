package kazami.ingest.logger;

import java.util.Locale;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;

/** Vaisala's WindCube .sta. */
final class WindCubeFormat implements LoggerFormat {
    @Override
    public boolean recognises(Clues clues) {
        return clues.hasLineStarting("headersize") || clues.above().contains("windcube parameters");
    }

    @Override
    public Dialect dialect(Clues clues) {
        if (clues.header().titles().text().toLowerCase(Locale.ROOT).contains("radial wind speed")) {
            throw Refusal.unusable(
                    "it is a WindCube .rtd file of single beams. Import the .sta file of averages, or give this one to kazami lidar ppi or kazami lidar floating.");
        }
        Dialect dialect = new Dialect("windcube-sta");
        dialect.stamp = Stamp.END;
        dialect.zone = Dialect.statedZone(clues);
        if (dialect.zone == null && clues.options().zone() == null) {
            throw Refusal.unusable("its header has no readable timezone line. Give zone.");
        }
        if (clues.above().contains("buoy")) {
            clues.warnings()
                    .add(
                            "The header marks a lidar on a buoy: its directions may be from the bow. A vane-offset rule turns them to north.");
        }
        return dialect;
    }
}
