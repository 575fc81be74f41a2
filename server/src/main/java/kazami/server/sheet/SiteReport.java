package kazami.server.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kazami.analysis.Refusal;
import kazami.ingest.store.Home;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.ModelAnswer;
import kazami.server.api.Parameter;
import kazami.server.api.Query;
import kazami.server.api.Release;
import kazami.server.api.Request;
import kazami.server.api.RuleAnswer;
import kazami.server.api.SiteAnswer;

/** {@code /report}: all that is known of a site as one HTML file, with the command that repeats each section. */
public final class SiteReport {
    public static final List<Parameter> PARAMETERS = ReportPlan.PARAMETERS;

    private final Home home;
    private final SiteAnswer site;
    private final Sheet sheet;
    private int chapter;

    private SiteReport(Home home, SiteAnswer site, Lang lang) {
        this.home = home;
        this.site = site;
        sheet = new Sheet(lang, site.zone(), true);
    }

    public static String of(Home home, String site, Request request) throws IOException {
        SiteReport report = new SiteReport(home, SiteAnswer.of(home, site), Lang.of(request));
        List<ModelAnswer> models = ModelAnswer.all(home);
        List<ReportPlan.Section> sections = ReportPlan.of(report.site, models, request);
        report.inputs(models, request);
        for (ReportPlan.Section section : sections) {
            report.section(section);
        }
        report.literature();
        return report.sheet.page(report.sheet.lang.label("Site report: {0}", report.site.name()));
    }

    private void chapter(String title, String subject) {
        sheet.heading(2, "{0}. {1}", ++chapter, sheet.lang.label(title) + (subject.isEmpty() ? "" : ": " + subject));
    }

    private void inputs(List<ModelAnswer> models, Request request) throws IOException {
        Data data = Data.of(site);
        sheet.heading(1, "Site report: {0}", site.name());
        sheet.markSynthetic(home.synthetic());
        sheet.note(
                "Made by Kazami {0} on {1}. Times are in {2}, and mark a period's start. Heights are above ground or sea.",
                Release.version(), LocalDate.now(site.zone()), sheet.zoneName());
        sheet.tiles(
                data,
                Column.text("Site", "id"),
                Column.number("Latitude", "°", "lat", 5),
                Column.number("Longitude", "°", "lon", 5),
                Column.number("Elevation", "m", "elevation", 0));
        sheet.command(command("report", request.given()));
        chapter("Inputs", "");
        sheet.table(
                "Models",
                models.stream()
                        .filter(model -> site.gridPoints().containsKey(model.id()))
                        .map(Data::of)
                        .toList(),
                Column.text("Model", "id"),
                Column.time("From", "first").in(sheet.zoneName()),
                Column.time("To", "last").in(sheet.zoneName()),
                Column.count("Time steps", "steps"),
                Column.of("Heights", (own, row) -> String.join(", ", row.texts("heights", "")))
                        .in("m"));
        SourceSheets source = new SourceSheets(sheet);
        for (DatasetAnswer dataset : site.datasets()) {
            source.files(Data.of(dataset));
            source.rules(Data.of(
                    Map.of("rules", RuleAnswer.all(home, home.sites().get(site.id()), dataset.id()))));
        }
        if (site.datasets().isEmpty()) {
            sheet.note("The site has no measurements yet.");
        } else {
            source.coverage(Data.of(answer(Query.named("coverage"), Map.of())));
        }
    }

    private Object answer(Query query, Map<String, List<String>> settings) throws IOException {
        return query.handler().answer(home, site.id(), Request.of(settings, query.parameters()));
    }

    /** A question that the data cannot answer leaves its reason, unless the request itself asked it. */
    private void section(ReportPlan.Section section) throws IOException {
        if (section.method().isEmpty()) {
            sheet.heading(3, section.title());
        } else {
            chapter(section.title(), section.subject());
            sheet.note(section.method());
        }
        try {
            Object answer = answer(section.query(), section.settings());
            Sheets.write(answer, Data.of(answer), sheet);
        } catch (Refusal refusal) {
            if (section.asked()
                    || refusal.kind() == Refusal.Kind.BAD_PARAMETER
                    || (refusal.kind() == Refusal.Kind.UNKNOWN_NAME
                            && !section.query().command().startsWith("mcp"))) {
                throw refusal;
            }
            sheet.notice(refusal.getMessage());
        }
        sheet.command(command(section.query().command(), section.settings()));
    }

    /** Quoted for a POSIX shell, so that a name stays a name. */
    private String command(String name, Map<String, List<String>> settings) {
        return "kazami " + name + " " + site.id()
                + settings.entrySet().stream()
                        .filter(setting -> !setting.getKey().equals("pairs"))
                        .flatMap(setting -> setting.getValue().stream()
                                .filter(value -> !value.isBlank())
                                .map(value -> " --" + setting.getKey() + " "
                                        + (value.matches("[\\p{L}\\p{N}@.,:/+_-]+")
                                                ? value
                                                : "'" + value.replace("'", "'\\''") + "'")))
                        .collect(Collectors.joining());
    }

    private void literature() {
        chapter("Methods and limits", "");
        sheet.note(
                "Each section names a model's grid point and its correction to height. A model does not resolve the terrain within a grid cell.");
        sheet.note(
                "Energy is gross, and P90 leaves out most of a project's uncertainty. This is no bankable yield assessment.");
        sheet.note("Kazami's manual defines each figure, and cites the papers that it follows.");
    }
}
