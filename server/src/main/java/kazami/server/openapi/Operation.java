package kazami.server.openapi;

import static kazami.server.question.quality.RuleParameters.ENABLED;
import static kazami.server.request.SharedParameters.FILENAME;
import static kazami.server.request.SharedParameters.LANG;
import static kazami.server.request.SharedParameters.LAT;
import static kazami.server.request.SharedParameters.LON;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kazami.ingest.store.Upkeep;
import kazami.server.answer.Question;
import kazami.server.assess.AssessParameters;
import kazami.server.background.JobParameters;
import kazami.server.background.JobState;
import kazami.server.map.MapParameters;
import kazami.server.map.MapRequest;
import kazami.server.ogc.edr.EdrQuery;
import kazami.server.question.Questions;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.catalogue.ImportAnswer;
import kazami.server.question.catalogue.ImportOptions;
import kazami.server.question.catalogue.LayerAnswer;
import kazami.server.question.catalogue.RereadAnswer;
import kazami.server.question.catalogue.SiteAnswer;
import kazami.server.question.catalogue.SiteMetadata;
import kazami.server.question.catalogue.StationsAnswer;
import kazami.server.question.catalogue.TurbineAnswer;
import kazami.server.question.extreme.ExtremesAnswer;
import kazami.server.question.extreme.TyphoonsAnswer;
import kazami.server.question.farm.FarmAnswer;
import kazami.server.question.farm.FarmParameters;
import kazami.server.question.farm.FlowAnswer;
import kazami.server.question.farm.YieldAnswer;
import kazami.server.question.quality.RuleAnswer;
import kazami.server.question.quality.RuleForm;
import kazami.server.question.quality.RuleParameters;
import kazami.server.question.raw.Job;
import kazami.server.question.screening.ScreeningAnswer;
import kazami.server.question.upkeep.FetchOrder;
import kazami.server.question.upkeep.IngestParameters;
import kazami.server.question.upkeep.Removal;
import kazami.server.question.upkeep.SourcesAnswer;
import kazami.server.report.ReportParameters;
import kazami.server.request.Parameter;

/**
 * One route, as the OpenAPI document describes it.
 *
 * @param body the media type that it takes; empty for none
 * @param answer its JSON's class, in an array for a list; or a media type; or empty for no content
 */
record Operation(String method, String path, String summary, List<Parameter> parameters, String body, Object answer) {
    static final String JSON = "application/json";
    static final String FILE = "application/octet-stream";
    static final String FILES = "multipart/form-data";

    private static final String API = "/api/v1";
    private static final String SITE = API + "/sites/{site}";
    private static final String DATASET = SITE + "/datasets/{dataset}";
    private static final String TURBINE = API + "/turbines/{turbine}";
    private static final String LAYER = API + "/layers/{layer}";
    private static final String COLLECTION = "/edr/collections/{model}";

    static List<Operation> all() {
        List<Operation> all = new ArrayList<>();
        for (Question question : Questions.ALL) {
            Class<?> answer = question.answer();
            all.add(new Operation("get", API + question.route(), question.help(), question.parameters(), "", answer));
            if (question.saving() != null) {
                all.add(new Operation(
                        "post",
                        API + question.route(),
                        "As the GET, and store the result.",
                        question.withSaving(),
                        "",
                        answer));
            }
        }
        Job.ALL.forEach(job -> all.add(new Operation(
                "post",
                API + "/" + job.group() + "/" + job.name(),
                job.help() + (job.second().isEmpty() ? "" : " Send the " + job.second() + " as the part of that name."),
                job.parameters(),
                FILES,
                JSON)));
        Stream.of(catalogue(), farms(), jobs())
                .flatMap(List::stream)
                .forEach(operation -> all.add(operation.withLang()));
        all.addAll(maps());
        all.add(get("/health", "Whether the server is up.", List.of(), JSON));
        all.add(get("/metrics", "Prometheus metrics.", List.of(), "text/plain"));
        all.add(get("/openapi.json", "This document.", List.of(), JSON));
        return all;
    }

    /** Adds the {@code lang} parameter, which every route under /api/v1 takes. */
    private Operation withLang() {
        return parameters.contains(LANG)
                ? this
                : new Operation(method, path, summary, Parameter.join(parameters, LANG), body, answer);
    }

    private static Operation get(String path, String summary, List<Parameter> parameters, Object answer) {
        return new Operation("get", path, summary, parameters, "", answer);
    }

    private static Operation delete(String path, String summary) {
        return new Operation("delete", path, summary, List.of(), "", "");
    }

    private static List<Operation> catalogue() {
        return List.of(
                new Operation(
                        "delete",
                        API + "/models/{model}",
                        "Remove a model, or a period of it.",
                        Removal.PARAMETERS,
                        "",
                        Upkeep.Removed.class),
                new Operation(
                        "post",
                        API + "/screening",
                        "Rank a model's grid points within the polygons of any vector format.",
                        ScreeningAnswer.PARAMETERS,
                        JSON,
                        "application/geo+json"),
                get(API + "/sites", "List the sites.", List.of(), SiteAnswer[].class),
                get(SITE, "A site, its datasets and its grid points.", List.of(), SiteAnswer.class),
                new Operation(
                        "put",
                        SITE,
                        "Add or change a site: lat and lon; also elevation, name, zone, pins and references.",
                        List.of(),
                        JSON,
                        SiteAnswer.class),
                delete(SITE, "Remove a site with its measurements."),
                new Operation(
                        "put",
                        SITE + "/references",
                        "Remember the site's MCP references: references, a list of series.",
                        List.of(),
                        JSON,
                        SiteAnswer.class),
                get(SITE + "/metadata", "The site as an IEA Task 43 document.", List.of(), JSON),
                new Operation(
                        "put",
                        SITE + "/metadata",
                        "Describe the site by an IEA Task 43 document.",
                        SiteMetadata.PARAMETERS,
                        JSON,
                        SiteAnswer.class),
                get(API + "/stations", "How many of JMA's stations are stored.", List.of(), StationsAnswer.class),
                new Operation(
                        "put",
                        API + "/stations",
                        "Store JMA's list of stations, or file AMeDAS downloads by it.",
                        Parameter.join(StationsAnswer.PARAMETERS, FILENAME),
                        FILE,
                        StationsAnswer.class),
                get(
                        API + "/samples/{name}",
                        "One of the demo's synthetic files. Any other server has none.",
                        List.of(),
                        FILE),
                get(
                        SITE + "/report",
                        "The site's report, as one HTML file or as a workbook of its tables.",
                        ReportParameters.ALL,
                        "text/html"),
                new Operation(
                        "post",
                        DATASET,
                        "Import a logger's file, or several as multipart/form-data.",
                        Parameter.join(ImportOptions.PARAMETERS, FILENAME),
                        FILE,
                        ImportAnswer.class),
                new Operation(
                        "post",
                        DATASET + "/reread",
                        "Read a dataset's files again from their originals, with new options if any.",
                        ImportOptions.PARAMETERS,
                        "",
                        RereadAnswer.class),
                get(DATASET, "A dataset and its files.", List.of(), DatasetAnswer.class),
                delete(DATASET, "Remove a dataset."),
                get(DATASET + "/rules", "A dataset's rules.", List.of(), RuleAnswer[].class),
                new Operation("post", DATASET + "/rules", "Add a rule.", RuleForm.PARAMETERS, "", RuleAnswer.class),
                new Operation(
                        "patch",
                        DATASET + "/rules/{rule}",
                        "Switch a rule on or off.",
                        List.of(ENABLED),
                        "",
                        RuleAnswer.class),
                new Operation(
                        "post",
                        DATASET + "/proposals",
                        "Accept every proposed rule, or those of id.",
                        List.of(RuleParameters.PROPOSALS),
                        "",
                        RuleAnswer[].class),
                delete(DATASET + "/rules/{rule}", "Remove a rule."),
                get(API + "/turbines", "List the power curves.", List.of(), TurbineAnswer[].class),
                get(TURBINE, "A power curve.", List.of(), TurbineAnswer.class),
                new Operation(
                        "put",
                        TURBINE,
                        "Store a power curve's file.",
                        Parameter.join(TurbineAnswer.PARAMETERS, FILENAME),
                        FILE,
                        TurbineAnswer.class),
                delete(TURBINE, "Remove a power curve."),
                get(API + "/layers", "List the layers.", List.of(), LayerAnswer[].class),
                get(LAYER, "A layer, and how it was read.", List.of(), LayerAnswer.class),
                new Operation(
                        "put",
                        LAYER,
                        "Store a layer's file, or its files as multipart/form-data.",
                        Parameter.join(LayerAnswer.PARAMETERS, FILENAME),
                        FILE,
                        LayerAnswer.class),
                delete(LAYER, "Remove a layer."));
    }

    private static List<Operation> farms() {
        String farm = API + "/windfarms/{name}";
        return List.of(
                get(API + "/windfarms", "List the wind farms.", List.of(), FarmAnswer.Listed[].class),
                get(farm, "A farm's layout.", FarmParameters.TO_SHOW, FarmAnswer.class),
                new Operation(
                        "put",
                        farm,
                        "Store a layout: a table, or points in a vector format.",
                        Parameter.join(FarmParameters.TO_ADD, FILENAME),
                        FILE,
                        FarmAnswer.class),
                delete(farm, "Remove a farm."),
                new Operation(
                        "post",
                        farm + "/layout",
                        "Fill an area with turbines, and store the best layout.",
                        Parameter.join(FarmParameters.OF_LAYOUT, FILENAME),
                        FILE,
                        FarmAnswer.class),
                get(
                        farm + "/yield",
                        "A farm's gross, waked and net energy.",
                        FarmParameters.OF_YIELD,
                        YieldAnswer.class),
                new Operation(
                        "post",
                        farm + "/yield",
                        "The same, in the climate of a .tab or a sector Weibull table.",
                        Parameter.join(FarmParameters.OF_YIELD, FILENAME),
                        FILE,
                        YieldAnswer.class),
                get(farm + "/flow", "The waked wind for one direction.", FarmParameters.OF_FLOW, FlowAnswer.class),
                new Operation(
                        "post",
                        API + "/extremes",
                        "The 50-year wind of a table of annual maxima.",
                        Parameter.join(ExtremesAnswer.OF_TABLE, FILENAME),
                        FILE,
                        ExtremesAnswer.class),
                get(API + "/typhoons", "What best tracks are stored.", List.of(), TyphoonsAnswer.Stock.class),
                new Operation(
                        "put",
                        API + "/typhoons",
                        "Store RSMC Tokyo's best tracks, in place of any earlier ones.",
                        List.of(FILENAME),
                        FILE,
                        TyphoonsAnswer.Stock.class),
                delete(API + "/typhoons", "Remove the best tracks."));
    }

    private static List<Operation> jobs() {
        List<Operation> jobs = new ArrayList<>(List.of(
                new Operation(
                        "post",
                        API + "/ingests",
                        "Start an ingest of a model file, or of several as multipart/form-data.",
                        Parameter.join(IngestParameters.OF_UPLOAD, FILENAME),
                        FILE,
                        JobState.class),
                new Operation(
                        "post",
                        API + "/fetches",
                        "Start a download from the RISH archive. It is listed among the ingests.",
                        FetchOrder.PARAMETERS,
                        "",
                        JobState.class),
                get(
                        API + "/sources",
                        "The watched folder's state, and the terms of a fetch.",
                        List.of(),
                        SourcesAnswer.class),
                new Operation(
                        "post",
                        API + "/assessments",
                        "Start an assessment of an archive, or of a folder's files as multipart/form-data.",
                        Parameter.join(AssessParameters.ALL, FILENAME),
                        FILE,
                        JobState.class),
                get(
                        API + "/assessments/{id}/report",
                        "A finished assessment's report.",
                        List.of(ReportParameters.REPORT_FORMAT),
                        "text/html")));
        for (String list : List.of(API + "/ingests", API + "/assessments")) {
            jobs.add(get(list, "List the jobs, the newest first.", List.of(), JobState[].class));
            jobs.add(
                    get(list + "/{id}", "A job's state, progress and summary.", JobParameters.TO_SHOW, JobState.class));
            jobs.add(new Operation(
                    "delete",
                    list + "/{id}",
                    "Cancel a job. What it has stored stays.",
                    List.of(),
                    "",
                    JobState.class));
        }
        return jobs;
    }

    private static List<Operation> maps() {
        return List.of(
                get("/tiles", "List the map layers.", List.of(), JSON),
                get("/tiles/{layer}/{z}/{x}/{y}.png", "A tile in Web Mercator.", MapRequest.PARAMETERS, "image/png"),
                get(
                        "/tiles/{layer}/legend.json",
                        "A layer's colour scale.",
                        Parameter.join(MapRequest.PARAMETERS, MapParameters.FIT_BOX, MapParameters.FIT_SURFACE),
                        JSON),
                get(
                        "/tiles/{layer}/value.json",
                        "A layer's value at a position.",
                        Parameter.join(MapRequest.PARAMETERS, LAT, LON),
                        JSON),
                get(
                        "/wms",
                        "WMS 1.3.0 and 1.1.1, with that standard's parameters and exceptions.",
                        List.of(),
                        "text/xml"),
                get("/wmts", "WMTS 1.0.0, with that standard's parameters and exceptions.", List.of(), "text/xml"),
                get("/wmts/1.0.0/WMTSCapabilities.xml", "The capabilities of WMTS.", List.of(), "text/xml"),
                get(
                        "/wcs",
                        "WCS 2.0.1 and 1.0.0, with that standard's parameters and exceptions.",
                        List.of(),
                        "text/xml"),
                get("/edr", "The landing page of OGC API EDR.", List.of(), JSON),
                get("/edr/conformance", "The parts of OGC API EDR that are served.", List.of(), JSON),
                get("/edr/collections", "The models.", List.of(), JSON),
                get(COLLECTION, "One model.", List.of(), JSON),
                get(COLLECTION + "/position", "The wind at points.", EdrQuery.PARAMETERS, EdrQuery.COVERAGE_JSON),
                get(COLLECTION + "/area", "The wind within polygons.", EdrQuery.PARAMETERS, EdrQuery.COVERAGE_JSON),
                get(
                        COLLECTION + "/radius",
                        "The wind within a distance of a point.",
                        EdrQuery.PARAMETERS,
                        EdrQuery.COVERAGE_JSON),
                get(COLLECTION + "/cube", "The wind within a box.", EdrQuery.PARAMETERS, EdrQuery.COVERAGE_JSON));
    }
}
