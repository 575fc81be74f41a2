package kazami.server.question.climate;

import static kazami.server.document.Role.DETAIL;
import static kazami.server.document.Role.LISTING;
import static kazami.server.document.Value.phrase;
import static kazami.server.document.Value.prose;
import static kazami.server.request.SharedParameters.OF;
import static kazami.server.request.SharedParameters.SECTORS;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import kazami.analysis.climate.Turbulence;
import kazami.analysis.climate.Turbulence.Bin;
import kazami.analysis.climate.Turbulence.Sector;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.server.answer.Answer;
import kazami.server.answer.Question;
import kazami.server.document.Document;
import kazami.server.document.Value;
import kazami.server.document.plot.Plot;
import kazami.server.request.Request;
import kazami.server.request.SharedParameters;

/** {@code /turbulence}. */
public record TurbulenceAnswer(
        @JsonUnwrapped Subject subject, @JsonUnwrapped Turbulence turbulence) implements Answer {
    public static final Question QUESTION = Question.ofSite(
            "turbulence",
            "/turbulence",
            "Turbulence intensity beside the IEC 61400-1 curves.",
            TurbulenceAnswer.class,
            SharedParameters.overSeries(OF, SECTORS),
            TurbulenceAnswer::of);

    static TurbulenceAnswer of(Home home, Site site, Request request) throws IOException {
        Subject.Resolved found = Subject.ofSite(home, site, request);
        return new TurbulenceAnswer(
                found.subject(),
                Turbulence.of(
                        found.series(),
                        request.sectors(),
                        site.zone(),
                        found.subject().source().extrapolation() == null,
                        found.subject().source().warnings()));
    }

    @Override
    public void layOut(Document doc) {
        Value category = turbulence.category() == null ? null : prose(turbulence.category());
        subject.addTo(doc, turbulence.coverage())
                .key(
                        "IEC 61400-1 category, by the worst bin",
                        turbulence.strictCategory() == null ? null : prose(turbulence.strictCategory()))
                .key("At 15 m/s", category)
                .key("Records", turbulence.coverage().count())
                .note(
                        "IEC 61400-1 category at 15 m/s: {0}.",
                        Objects.requireNonNullElse(
                                category,
                                phrase(
                                        subject.source().extrapolation() == null
                                                ? "unknown, with under 10 records there"
                                                : "unknown, since σ was not measured at this height")));
        // Below 3 m/s the intensity grows without bound, and would flatten the rest.
        List<Bin> plotted =
                turbulence.bins().stream().filter(bin -> bin.speed() >= 3).toList();
        Plot.against(doc, "Turbulence by speed", "Speed (m/s)", "Turbulence intensity", plotted, Bin::speed)
                .line("Mean", Bin::mean)
                .line("Representative", Bin::representative)
                .guide("A+", bin -> bin.iec().aPlus())
                .guide("A", bin -> bin.iec().a())
                .guide("B", bin -> bin.iec().b())
                .guide("C", bin -> bin.iec().c());
        Plot.byName(doc, "Turbulence by sector", "Sector", "Turbulence intensity", turbulence.sectors(), Sector::name)
                .bars("", Sector::mean);
        doc.table(DETAIL, "Turbulence by speed", turbulence.bins())
                .column("Speed", "m/s", Bin::speed, "m/s")
                .column("Records", Bin::count)
                .number("Mean", "", 4, Bin::mean)
                .number("P90", "", 4, Bin::p90, "p90")
                .number("Representative", "", 4, Bin::representative)
                .number("IEC A+", "", 4, bin -> bin.iec().aPlus())
                .number("A", "", 4, bin -> bin.iec().a())
                .number("B", "", 4, bin -> bin.iec().b())
                .number("C", "", 4, bin -> bin.iec().c());
        doc.table(LISTING, "Turbulence by sector", turbulence.sectors())
                .column("Sector", Sector::name)
                .column("Records from 4 m/s", Sector::count)
                .number("Mean", "", 4, Sector::mean);
        List<Sector> sectors = turbulence.sectors();
        doc.table(LISTING, "Representative turbulence by speed and sector, from ten records", plotted)
                .column("Speed", "m/s", Bin::speed)
                .across(
                        sectors.stream().map(Sector::name).toList(),
                        3,
                        row -> sectors.stream()
                                .mapToDouble(sector -> sector.bins().stream()
                                        .filter(bin -> bin.speed() == row.speed() && bin.count() >= 10)
                                        .mapToDouble(Bin::representative)
                                        .findFirst()
                                        .orElse(Double.NaN))
                                .toArray())
                .appended();
    }
}
