package kazami.server.raw;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.cup.Compensator;
import kazami.analysis.cup.Cup;
import kazami.analysis.cup.CupRun;
import kazami.analysis.cup.Spectra;
import kazami.ingest.read.raw.RetrievedRecords;
import kazami.ingest.read.raw.SampleRecord;
import kazami.ingest.store.catalogue.Dataset;
import kazami.server.api.DatasetAnswer;
import kazami.server.api.Parameter;
import kazami.server.raw.RawAnswer.Origin;
import org.jspecify.annotations.Nullable;

/** The jobs on a cup anemometer's samples. */
public final class CupJobs {
    /**
     * {@code /cup/compensate} and {@code /cup/simulate}.
     *
     * @param csv every sample of the result, in the job's scratch folder
     */
    public record Changed(
            String method,
            @JsonUnwrapped Origin origin,
            @JsonUnwrapped @JsonIgnoreProperties("warnings") CupRun run,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            DatasetAnswer dataset,

            @JsonIgnore Path csv)
            implements RawAnswer.Tabular {
        @Override
        public void writeCsv(Writer out) throws IOException {
            try (Reader in = Files.newBufferedReader(csv)) {
                in.transferTo(out);
            }
        }
    }

    /** {@code /cup/spectrum}, and with {@code fit} {@code /cup/fit}. */
    public record Spectrum(
            @JsonIgnore boolean fit,
            @JsonUnwrapped Origin origin,
            @JsonUnwrapped @JsonIgnoreProperties("warnings") Spectra spectra)
            implements RawAnswer {}

    private CupJobs() {}

    private static Cup cup(RawInput input) {
        input.request.required(Parameter.DISTANCE_CONSTANT);
        return new Cup(input.number(Parameter.DISTANCE_CONSTANT, 0.01, 200, Double.NaN));
    }

    private static SampleRecord speeds(RawInput input, String instrument) throws IOException {
        return SampleRecord.ofSpeeds(
                input.first,
                input.request.text(Parameter.SPEED_COLUMN).orElse(null),
                instrument,
                input.times(),
                input.scratch);
    }

    static RawAnswer compensate(RawInput input) throws IOException {
        Compensator compensator = new Compensator(
                cup(input),
                input.request.choice(Parameter.SIGMA, Compensator.Sigma.class).orElse(Compensator.Sigma.MEASURED),
                input.number(Parameter.MAX_TIME_CONSTANT, 0, 600, 10));
        if (input.stores()) {
            input.request.required(Parameter.CUP_HEIGHT);
        }
        double height = input.number(Parameter.CUP_HEIGHT, 0.1, 10_000, Double.NaN);
        try (SampleRecord samples = speeds(input, "cup")) {
            if (input.stores() && samples.elapsed()) {
                throw Refusal.unusable("into: the times are seconds from no known date, so they cannot be stored.");
            }
            Path csv = input.scratch.resolve("result.csv");
            CupRun run = write(csv, samples, sink -> compensator.run(samples, sink));
            return new Changed(
                    "compensate",
                    input.origin(run.warnings(), samples),
                    run,
                    input.store(known -> RetrievedRecords.ofCup(run, height), Dataset.Kind.MAST, samples),
                    csv);
        }
    }

    static RawAnswer simulate(RawInput input) throws IOException {
        Cup cup = cup(input);
        try (SampleRecord samples = speeds(input, "sonic")) {
            Path csv = input.scratch.resolve("result.csv");
            CupRun run = write(csv, samples, sink -> CupRun.simulate(samples, cup, sink));
            return new Changed("simulate", input.origin(run.warnings(), samples), run, null, csv);
        }
    }

    private static CupRun write(Path csv, SampleRecord samples, Function<CupRun.Sink, CupRun> work) throws IOException {
        try (Writer out = Files.newBufferedWriter(csv)) {
            out.write("time,speed\n");
            return work.apply((second, speed) -> {
                try {
                    out.write((samples.elapsed()
                                    ? Numbers.plain(second)
                                    : Instant.ofEpochMilli(Math.round(1000 * second)))
                            + LidarAnswer.cell(speed) + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    static RawAnswer spectra(RawInput input, boolean fit) throws IOException {
        Cup given = input.request.text(Parameter.DISTANCE_CONSTANT).isPresent() ? cup(input) : null;
        String column = input.request.text(Parameter.SONIC_COLUMN).orElse(null);
        try (SampleRecord cup = speeds(input, "cup");
                SampleRecord sonic = input.second.isEmpty()
                        ? inSameFile(input, column, fit)
                        : SampleRecord.ofSpeeds(input.second, column, "sonic", input.times(), input.scratch)) {
            Spectra spectra = Spectra.of(cup, sonic, given);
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
