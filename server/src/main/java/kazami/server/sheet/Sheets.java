package kazami.server.sheet;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.Zones;
import kazami.server.api.AvailabilityAnswer;
import kazami.server.api.ClimateAnswer;
import kazami.server.api.ComparisonAnswer;
import kazami.server.api.CoverageAnswer;
import kazami.server.api.EnergyAnswer;
import kazami.server.api.KpiAnswer;
import kazami.server.api.LongTermAnswer;
import kazami.server.api.McpAnswer;
import kazami.server.api.RankingAnswer;
import kazami.server.api.ShearAnswer;
import kazami.server.api.TurbulenceAnswer;
import kazami.server.api.ValidationAnswer;
import kazami.server.raw.CupJobs;
import kazami.server.raw.LidarAnswer;
import kazami.server.raw.LidarJobs;

/** Gives each kind of answer its page. The browser application and the site report both show these. */
public final class Sheets {
    public static final String TYPE = "text/html; charset=UTF-8";

    private static final Map<Class<?>, Function<Sheet, Consumer<Data>>> WRITERS = Map.ofEntries(
            Map.entry(CoverageAnswer.class, sheet -> new SourceSheets(sheet)::coverage),
            Map.entry(ClimateAnswer.class, sheet -> new ClimateSheets(sheet)::climate),
            Map.entry(EnergyAnswer.class, sheet -> new ClimateSheets(sheet)::energy),
            Map.entry(ShearAnswer.class, sheet -> new ClimateSheets(sheet)::shear),
            Map.entry(TurbulenceAnswer.class, sheet -> new ClimateSheets(sheet)::turbulence),
            Map.entry(ComparisonAnswer.class, sheet -> new ComparisonSheets(sheet)::comparison),
            Map.entry(KpiAnswer.class, sheet -> new ComparisonSheets(sheet)::kpi),
            Map.entry(AvailabilityAnswer.class, sheet -> new ComparisonSheets(sheet)::availability),
            Map.entry(McpAnswer.class, sheet -> new McpSheets(sheet)::mcp),
            Map.entry(RankingAnswer.class, sheet -> new McpSheets(sheet)::methods),
            Map.entry(ValidationAnswer.class, sheet -> new McpSheets(sheet)::validation),
            Map.entry(LongTermAnswer.class, sheet -> new McpSheets(sheet)::longTerm),
            Map.entry(LidarAnswer.class, sheet -> new RawSheets(sheet)::retrieval),
            Map.entry(LidarJobs.Calibrated.class, sheet -> new RawSheets(sheet)::calibration),
            Map.entry(LidarJobs.Thinned.class, sheet -> new RawSheets(sheet)::thinning),
            Map.entry(LidarJobs.Ranged.class, sheet -> new RawSheets(sheet)::range),
            Map.entry(CupJobs.Changed.class, sheet -> new RawSheets(sheet)::cup),
            Map.entry(CupJobs.Spectrum.class, sheet -> new RawSheets(sheet)::spectra));

    private Sheets() {}

    public static boolean hasPage(Class<?> answer) {
        return WRITERS.containsKey(answer);
    }

    /** Its times are in the answer's own zone, else UTC. */
    public static String page(Object answer, Lang lang) {
        if (!hasPage(answer.getClass())) {
            throw Refusal.badParameter("format: this answer has no page. Here it is json or csv.");
        }
        Data data = Data.of(answer);
        String zone = Stream.of("zone", "settings.zone")
                .filter(data::has)
                .findFirst()
                .map(data::text)
                .orElse("UTC");
        Sheet sheet = new Sheet(lang, Zones.parse(zone), false);
        sheet.markSynthetic(data.is("synthetic"));
        write(answer, data, sheet);
        return sheet.page("Kazami");
    }

    static void write(Object answer, Data data, Sheet sheet) {
        Objects.requireNonNull(WRITERS.get(answer.getClass())).apply(sheet).accept(data);
    }
}
