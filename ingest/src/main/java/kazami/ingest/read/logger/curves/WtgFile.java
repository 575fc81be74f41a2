package kazami.ingest.read.logger.curves;

import static kazami.ingest.read.logger.curves.StatedCurve.number;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kazami.analysis.Refusal;
import kazami.ingest.read.xml.XmlReader;

/** WAsP's wind turbine generator file: XML with a performance table for each air density or mode, and power in W. */
final class WtgFile {
    private static final int MOST_POINTS = 100_000;
    private static final int LONGEST_LABEL = 60;

    private int points;

    private WtgFile() {}

    static List<StatedCurve> curves(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XmlReader xml = new XmlReader(in)) {
            return new WtgFile().tables(xml);
        } catch (XmlReader.MalformedException e) {
            throw Refusal.unusable("its XML cannot be read: " + e.getMessage() + ".");
        }
    }

    private List<StatedCurve> tables(XmlReader xml) throws IOException {
        if (!xml.name().equals("WindTurbineGenerator")) {
            throw Refusal.unusable("it is XML, but not a WAsP .wtg file, which starts with WindTurbineGenerator.");
        }
        double diameter = number(xml.attribute("RotorDiameter"));
        List<StatedCurve> curves = new ArrayList<>();
        while (xml.nextChild(1, "PerformanceTable")) {
            StatedCurve curve = table(xml);
            curve.diameter = diameter;
            curves.add(curve);
        }
        if (curves.isEmpty()) {
            throw Refusal.unusable("it is a WAsP .wtg file with no PerformanceTable.");
        }
        return curves;
    }

    private StatedCurve table(XmlReader xml) throws IOException {
        count();
        double density = number(xml.attribute("AirDensity"));
        String mode = "";
        double cutIn = Double.NaN;
        double cutOut = Double.NaN;
        boolean hysteresis = false;
        List<StatedCurve.Point> data = new ArrayList<>();
        while (xml.nextChild(2)) {
            switch (xml.name()) {
                case "Comments" -> mode = xml.text().strip().replaceAll("\\s+", " ");
                case "StartStopStrategy" -> {
                    cutIn = number(xml.attribute("LowSpeedCutIn"));
                    cutOut = number(xml.attribute("HighSpeedCutOut"));
                    hysteresis = number(xml.attribute("LowSpeedCutOut")) < cutIn
                            || number(xml.attribute("HighSpeedCutIn")) < cutOut;
                }
                case "DataTable" -> {
                    while (xml.nextChild(3, "DataPoint")) {
                        count();
                        data.add(new StatedCurve.Point(
                                xml.line(),
                                xml.attribute("WindSpeed").strip(),
                                xml.attribute("PowerOutput").strip(),
                                xml.attribute("ThrustCoEfficient").strip()));
                    }
                }
                default -> {}
            }
        }
        StatedCurve curve = new StatedCurve(mode.substring(0, Math.min(mode.length(), LONGEST_LABEL)), () -> data);
        curve.unit = PowerUnit.W;
        curve.density = density;
        curve.ownDensity = !Double.isNaN(density);
        curve.cutIn = cutIn;
        curve.cutOut = cutOut;
        if (hysteresis) {
            curve.warnings.add("The turbine stops and restarts at different speeds, which energy does not allow for.");
        }
        return curve;
    }

    private void count() {
        if (++points > MOST_POINTS) {
            throw Refusal.tooLarge("it has more than " + MOST_POINTS + " points, too many for a turbine.");
        }
    }
}
