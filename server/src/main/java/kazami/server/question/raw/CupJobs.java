package kazami.server.question.raw;

import static kazami.server.question.raw.RawParameters.CUP_HEIGHT;
import static kazami.server.question.raw.RawParameters.DISTANCE_CONSTANT;
import static kazami.server.question.raw.RawParameters.MAX_TIME_CONSTANT;
import static kazami.server.question.raw.RawParameters.SIGMA;
import static kazami.server.question.raw.RawParameters.SONIC_COLUMN;
import static kazami.server.question.raw.RawParameters.SPEED_COLUMN;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.util.Objects;
import kazami.analysis.Refusal;
import kazami.analysis.cup.Compensator;
import kazami.analysis.cup.Cup;
import kazami.analysis.cup.CupRun;
import kazami.analysis.cup.Spectra;
import kazami.ingest.read.raw.RetrievedRecords;
import kazami.ingest.read.raw.SampleRecord;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.document.Document;
import kazami.server.question.catalogue.DatasetAnswer;
import kazami.server.question.raw.RawAnswer.Origin;
import org.jspecify.annotations.Nullable;

/** The jobs on a cup anemometer's samples. */
public final class CupJobs {
    /**
     * {@code /cup/compensate} and {@code /cup/simulate}.
     *
     * @param result has every sample, in the job's scratch folder
     */
    public record Changed(
            String method,
            @JsonUnwrapped Origin origin,
            @JsonUnwrapped @JsonIgnoreProperties("warnings") CupRun run,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            DatasetAnswer dataset,

            @JsonIgnore SampleFile result)
            implements RawAnswer {
        @Override
        public void addResult(Document doc) {
            CupLayout.changed(doc, this);
        }
    }

    /** {@code /cup/spectrum}, and with {@code fit} {@code /cup/fit}. */
    public record Spectrum(
            @JsonIgnore boolean fit,
            @JsonUnwrapped Origin origin,
            @JsonUnwrapped @JsonIgnoreProperties("warnings") Spectra spectra)
            implements RawAnswer {
        @Override
        public void addResult(Document doc) {
            CupLayout.spectra(doc, spectra, fit);
        }
    }

    private CupJobs() {}

    private static Cup cup(RawInput input) {
        if (input.request.text(RawParameters.TIME_CONSTANT).isEmpty()) {
            input.request.required(DISTANCE_CONSTANT);
        }
        return new Cup(input.number(DISTANCE_CONSTANT, 0.01, 200, Double.NaN));
    }

    private static SampleRecord speeds(RawInput input, String instrument) throws IOException {
        return SampleRecord.ofSpeeds(
                input.first, input.request.text(SPEED_COLUMN).orElse(null), instrument, input.times(), input.scratch);
    }

    static RawAnswer compensate(RawInput input) throws IOException {
        Compensator compensator = new Compensator(
                cup(input),
                input.request
                        .choice(RawParameters.CUP_METHOD, Compensator.Method.class)
                        .orElse(Compensator.Method.LINEAR),
                input.request.choice(SIGMA, Compensator.Sigma.class).orElse(Compensator.Sigma.MEASURED),
                input.number(MAX_TIME_CONSTANT, 0, 600, 10),
                input.number(RawParameters.TIME_CONSTANT, 0, 600, Double.NaN));
        if (compensator.method() != Compensator.Method.LINEAR && !Double.isNaN(compensator.timeConstant())) {
            throw Refusal.badParameter("timeConstant goes with method=linear alone.");
        }
        if (input.stores()) {
            input.request.required(CUP_HEIGHT);
        }
        double height = input.number(CUP_HEIGHT, 0.1, 10_000, Double.NaN);
        try (SampleRecord samples = speeds(input, "cup")) {
            if (input.stores() && samples.elapsed()) {
                throw Refusal.unusable("into: the times are seconds from no known date, so they cannot be stored.");
            }
            SampleFile result = new SampleFile(input.scratch.resolve("result"), samples.elapsed());
            CupRun run = result.write(sink -> compensator.run(samples, sink));
            return new Changed(
                    "compensate",
                    input.origin(run.warnings(), samples),
                    run,
                    input.store(known -> RetrievedRecords.ofCup(run, height), Dataset.Kind.MAST, samples),
                    result);
        }
    }

    static RawAnswer simulate(RawInput input) throws IOException {
        Cup cup = cup(input);
        try (SampleRecord samples = speeds(input, "sonic")) {
            SampleFile result = new SampleFile(input.scratch.resolve("result"), samples.elapsed());
            CupRun run = result.write(sink -> CupRun.simulate(samples, cup, sink));
            return new Changed("simulate", input.origin(run.warnings(), samples), run, null, result);
        }
    }

    static RawAnswer spectra(RawInput input, boolean fit) throws IOException {
        Cup given = input.request.text(DISTANCE_CONSTANT).isPresent() ? cup(input) : null;
        String column = input.request.text(SONIC_COLUMN).orElse(null);
        try (SampleRecord cup = speeds(input, "cup");
                SampleRecord sonic = input.second.isEmpty()
                        ? inSameFile(input, column, fit)
                        : SampleRecord.ofSpeeds(input.second, column, "sonic", input.times(), input.scratch)) {
            Spectra spectra = Spectra.of(cup, sonic, given, fit);
            return new Spectrum(
                    fit,
                    sonic == null
                            ? input.origin(spectra.warnings(), cup)
                            : input.origin(spectra.warnings(), cup, sonic),
                    spectra);
        }
    }

    private static @Nullable SampleRecord inSameFile(RawInput input, @Nullable String column, boolean needed)
            throws IOException {
        try {
            return SampleRecord.ofSpeeds(
                    input.first, Objects.requireNonNullElse(column, "sonic"), "sonic", input.times(), input.scratch);
        } catch (Refusal none) {
            if (needed || column != null) {
                throw Refusal.unusable(
                        "The sonic is missing: give its file second, or name its column with sonicColumn. "
                                + none.getMessage());
            }
            return null;
        }
    }
}
