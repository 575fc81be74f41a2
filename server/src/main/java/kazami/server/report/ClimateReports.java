package kazami.server.report;

import static kazami.server.report.Report.count;
import static kazami.server.report.Report.fixed;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Numbers;
import kazami.analysis.climate.Climate;
import kazami.analysis.climate.Coverage;
import kazami.analysis.climate.Energy;
import kazami.analysis.climate.Shear;
import kazami.analysis.climate.Turbulence;
import kazami.ingest.Zones;
import kazami.server.api.ClimateAnswer;
import kazami.server.api.EnergyAnswer;
import kazami.server.api.ScreeningAnswer;
import kazami.server.api.ShearAnswer;
import kazami.server.api.Subject;
import kazami.server.api.TurbulenceAnswer;

/** The wind climate, shear, turbulence and energy, as text. */
record ClimateReports(Report report) {
    private void head(Subject subject, Coverage coverage) {
        report.markSynthetic(subject.synthetic());
        new AnalysisReports(report).source(subject.source());
        period(coverage, subject.zone(), subject.source().warnings());
    }

    private void period(Coverage coverage, ZoneId zone, List<String> told) {
        report.line(count(coverage.count(), "record") + " from " + coverage.first() + " to " + coverage.last()
                + "; months and hours in " + Zones.name(zone) + ".");
        report.warn(
                "warning",
                coverage.warnings().stream()
                        .filter(warning -> !told.contains(warning))
                        .toList());
    }

    private static List<String> row(List<String> first, double[] values, int decimals) {
        return joined(first, Arrays.stream(values).mapToObj(value -> fixed(value, decimals)));
    }

    private static List<String> joined(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }

    void climate(ClimateAnswer answer) {
        Climate climate = answer.climate();
        head(answer.subject(), climate.coverage());
        report.table(
                List.of("figure", "value", "unit"),
                List.of(
                        List.of("mean", fixed(climate.mean(), 3), "m/s"),
                        List.of("mean of monthly means", fixed(climate.meanOfMonthlyMeans(), 3), "m/s"),
                        List.of("Weibull A", fixed(climate.weibull().a(), 3), "m/s"),
                        List.of("Weibull k", fixed(climate.weibull().k(), 3), ""),
                        List.of("air density", fixed(climate.density(), 3), "kg/m³"),
                        List.of("power density", fixed(climate.powerDensity(), 1), "W/m²"),
                        List.of("at the Betz limit, 16/27", fixed(climate.betzPowerDensity(), 1), "W/m²"),
                        List.of("calm", fixed(climate.calm(), 2), "%")));
        report.table(
                List.of("sector", "records", "frequency %", "mean m/s", "A m/s", "k", "W/m²"),
                climate.sectors().stream()
                        .map(sector -> List.of(
                                sector.name(),
                                String.valueOf(sector.count()),
                                fixed(sector.frequency(), 2),
                                fixed(sector.mean(), 2),
                                fixed(sector.weibull().a(), 2),
                                fixed(sector.weibull().k(), 2),
                                fixed(sector.powerDensity(), 0)))
                        .toList());
        List<String> names =
                climate.sectors().stream().map(Climate.Sector::name).toList();
        report.table(
                joined(List.of("month", "records", "mean m/s", "missing %", "calm %"), names.stream()),
                climate.monthly().stream()
                        .map(month -> row(
                                List.of(
                                        month.month().toString(),
                                        String.valueOf(month.count()),
                                        fixed(month.mean(), 2),
                                        fixed(month.missing(), 1),
                                        fixed(month.calm(), 1)),
                                month.sectors(),
                                1))
                        .toList());
        report.table(
                joined(
                        List.of("hour / month"),
                        climate.monthByHour().stream().map(month -> String.valueOf(month.month()))),
                IntStream.range(0, 24)
                        .mapToObj(hour -> row(
                                List.of(String.valueOf(hour)),
                                climate.monthByHour().stream()
                                        .mapToDouble(month -> month.hours()[hour])
                                        .toArray(),
                                2))
                        .toList());
        report.table(
                joined(List.of("m/s", "records", "%"), names.stream()),
                climate.histogram().stream()
                        .map(bin -> row(
                                List.of(
                                        bin.from() + " to " + bin.to(),
                                        String.valueOf(bin.count()),
                                        fixed(bin.frequency(), 2)),
                                Arrays.stream(bin.sectors()).asDoubleStream().toArray(),
                                0))
                        .toList());
    }

    void shear(ShearAnswer answer) {
        Shear shear = answer.shear();
        report.markSynthetic(answer.synthetic());
        report.line(answer.name() + ": shear exponent " + fixed(shear.exponent(), 4)
                + ", of the records above 3 m/s at every height. Profiles are 1 at " + Numbers.plain(shear.hubHeight())
                + " m.");

        period(shear.coverage(), answer.zone(), List.of());
        if (!answer.derivedHeights().isEmpty()) {
            report.warn(
                    "warning",
                    List.of("The speeds at " + Numbers.list(answer.derivedHeights())
                            + " m come from a height correction, whose shear this repeats."));
        }
        report.table(
                List.of("height m", "mean m/s", "profile"),
                IntStream.range(0, shear.heights().length)
                        .mapToObj(i -> List.of(
                                Numbers.plain(shear.heights()[i]),
                                fixed(shear.means()[i], 3),
                                fixed(shear.profile()[i], 3)))
                        .toList());
        parts("sector", shear, shear.sectors());
        parts("month", shear, shear.monthly());
        parts("hour", shear, shear.hourly());
        report.line("");
        answer.sources().forEach(new AnalysisReports(report)::source);
    }

    private void parts(String title, Shear shear, List<Shear.Part> parts) {
        report.table(
                joined(
                        List.of(title, "records", "exponent"),
                        Arrays.stream(shear.heights()).mapToObj(height -> Numbers.plain(height) + " m")),
                parts.stream()
                        .map(part -> row(
                                List.of(part.name(), String.valueOf(part.count()), fixed(part.exponent(), 3)),
                                part.profile(),
                                3))
                        .toList());
    }

    void turbulence(TurbulenceAnswer answer) {
        Turbulence result = answer.turbulence();
        head(answer.subject(), result.coverage());
        report.line("IEC 61400-1 category at 15 m/s: "
                + Objects.requireNonNullElse(result.category(), "unknown, with under 10 records there") + ".");
        report.table(
                List.of("m/s", "records", "mean", "p90", "representative", "IEC A+", "A", "B", "C"),
                result.bins().stream()
                        .map(bin -> row(
                                List.of(String.valueOf(bin.speed()), String.valueOf(bin.count())),
                                new double[] {
                                    bin.mean(),
                                    bin.p90(),
                                    bin.representative(),
                                    bin.iec().aPlus(),
                                    bin.iec().a(),
                                    bin.iec().b(),
                                    bin.iec().c()
                                },
                                4))
                        .toList());
        report.table(
                List.of("sector", "records from 4 m/s", "mean"),
                result.sectors().stream()
                        .map(sector -> List.of(sector.name(), String.valueOf(sector.count()), fixed(sector.mean(), 4)))
                        .toList());
    }

    void energy(EnergyAnswer answer) {
        Energy energy = answer.energy();
        head(answer.subject(), energy.coverage());
        report.line("Gross energy of one " + energy.turbine() + ", with no wakes and no losses.");
        report.table(
                List.of("figure", "value", "unit"),
                List.of(
                        List.of("energy a year", fixed(energy.annualMwh(), 1), "MWh"),
                        List.of("capacity factor", fixed(energy.capacityFactor(), 2), "%"),
                        List.of("rated power", fixed(energy.ratedKw(), 0), "kW"),
                        List.of("mean speed", fixed(energy.meanSpeed(), 3), "m/s"),
                        List.of("air density", fixed(energy.density(), 3), "kg/m³"),
                        List.of("peak power coefficient", fixed(energy.peakPowerCoefficient(), 3), ""),
                        List.of("Betz limit, 16/27", fixed(energy.betzLimit(), 3), "")));
        report.table(
                List.of("month", "records", "mean kW", "capacity factor %"),
                energy.monthly().stream()
                        .map(month -> List.of(
                                String.valueOf(month.month()),
                                String.valueOf(month.count()),
                                fixed(month.meanKw(), 1),
                                fixed(month.capacityFactor(), 2)))
                        .toList());
    }

    void screening(ScreeningAnswer answer) {
        report.markSynthetic(answer.synthetic());
        report.line(answer.model() + " at " + answer.level() + ", from " + answer.first() + " to " + answer.last()
                + ": the best of " + count(answer.pointsInArea(), "grid point") + ". Energy is gross, of "
                + answer.turbine() + ".");
        report.table(ScreeningAnswer.TITLES, answer.rows());
        report.warn("warning", answer.warnings());
    }
}
