package kazami.ingest.read.logger.formats;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kazami.analysis.Refusal;
import kazami.analysis.series.Stamp;
import kazami.ingest.read.logger.findings.Omission;
import kazami.ingest.read.logger.titles.Unit;
import kazami.ingest.records.DateOrder;
import kazami.ingest.records.Sourced;

/** Vaisala's WindCube .sta. Version 1 numbers its gates in the titles, and lists their heights in the header. */
final class WindCubeFormat implements LoggerFormat {
    private static final Pattern ALTITUDES = Pattern.compile("(?m)^altitudes[^=\\n]*= *(.*)$");
    private static final Pattern GATE = Pattern.compile("(?i)([a-z]+)\\.?(\\d{1,3})");
    private static final Map<String, String> STATISTICS = Map.of(
            "vhm", "speed",
            "dvh", "speed std",
            "vhmax", "speed max",
            "vhmin", "speed min",
            "azim", "direction",
            "wm", "vertical",
            "avail", "availability (%)");

    @Override
    public boolean recognises(Clues clues) {
        return clues.hasLineStarting("headersize")
                || clues.above().contains("windcube parameters")
                || (clues.hasLineStarting("headerlength") && clues.hasLineStarting("altitudes"));
    }

    @Override
    public Dialect dialect(Clues clues) {
        String titles = clues.header().titles().text().toLowerCase(Locale.ROOT);
        boolean numbered = titles.contains("vhm1");
        if (titles.contains("radial wind speed") || (!numbered && titles.matches(".*\\b(vr|rws)[-_ ]?1\\b.*"))) {
            throw Refusal.unusable(
                    "it is a WindCube .rtd file of single beams. Import the .sta file of averages, or give this one to kazami lidar ppi or kazami lidar floating.");
        }
        Dialect dialect = new Dialect("windcube-sta");
        dialect.stamp = titles.contains("end of interval") ? Sourced.ofHeader(Stamp.END) : Sourced.usual(Stamp.END);
        dialect.zone = clues.statedZone();
        if (numbered) {
            dialect.usualOrder = DateOrder.DMY;
            dialect.speedUnit = Sourced.usual(Unit.METRES_PER_SECOND);
            readGates(clues, dialect);
        }
        if (clues.above().contains("buoy")) {
            clues.findings()
                    .warn(
                            "The header marks a lidar on a buoy: its directions may be from the bow. A vane-offset rule turns them to north.");
        }
        return dialect;
    }

    private static void readGates(Clues clues, Dialect dialect) {
        Matcher line = ALTITUDES.matcher(clues.above());
        String[] heights = line.find() ? line.group(1).strip().split("[\\s;]+", -1) : new String[0];
        Map<Integer, String> meanings = new HashMap<>();
        for (int column = 0; column < clues.header().width(); column++) {
            String title = clues.header().title(column);
            Matcher gate = GATE.matcher(title);
            String statistic = gate.matches() ? STATISTICS.get(gate.group(1).toLowerCase(Locale.ROOT)) : null;
            if (statistic != null) {
                int place = Integer.parseInt(gate.group(2));
                if (place < 1 || place > heights.length) {
                    throw Refusal.unusable("its header's Altitudes line gives no height for '" + title + "'.");
                }
                meanings.put(column, statistic + " " + heights[place - 1] + "m");
            } else if (!title.isEmpty()) {
                dialect.omissions.put(column, Omission.OTHER);
            }
        }
        dialect.meaning = meanings::get;
    }
}
