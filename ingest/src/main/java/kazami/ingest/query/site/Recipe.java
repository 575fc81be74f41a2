package kazami.ingest.query.site;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.height.ShearBy;
import kazami.analysis.kpi.Grade;
import kazami.analysis.mcp.Filling;
import kazami.analysis.mcp.Method;
import kazami.analysis.series.Period;
import kazami.analysis.series.Series;
import kazami.ingest.query.point.Interpolation;
import kazami.ingest.query.point.PointQuery;
import kazami.ingest.query.quality.AppliedRules;
import kazami.ingest.store.Home;
import kazami.ingest.store.catalogue.Site;
import kazami.ingest.store.disk.DamagedFileException;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a filled series was made. It is stored as JSON, so a field is never renamed or removed.
 *
 * @param stepSeconds null for the target's own
 * @param from the start of the period asked for, in seconds since 1970 UTC; {@code to} is its end
 * @param digests of the values that went in: the target's, then each reference's
 */
public record Recipe(
        String target,
        List<String> references,
        Method method,
        int sectors,
        @Nullable Long stepSeconds,
        long from,
        long to,
        @Nullable Double exponent,
        @Nullable Double base,
        Interpolation interpolation,
        AppliedRules rules,
        boolean extrapolate,
        @Nullable ShearBy shearBy,
        double zeta,
        double r2,
        Grade grade,
        boolean reliable,
        List<String> digests) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static Recipe of(McpQuery query, McpQuery.Inputs inputs, Filling filling) {
        WindSource.Options options = query.options();
        HeightCorrection correction = options.method().correction();
        return new Recipe(
                query.target(),
                query.references(),
                filling.method(),
                query.sectors(),
                query.step() == null ? null : query.step().toSeconds(),
                options.period().from(),
                options.period().to(),
                correction.exponent(),
                correction.base(),
                options.method().interpolation(),
                options.rules(),
                options.extrapolate(),
                options.shearBy(),
                filling.zeta(),
                filling.speed().whole().r2(),
                filling.grade(),
                filling.reliable(),
                digests(inputs));
    }

    public static Recipe read(String json) throws IOException {
        return JSON.readValue(json, Recipe.class);
    }

    String write() throws IOException {
        return JSON.writeValueAsString(this);
    }

    /** Why filling again would give another series: a sentence for each input that changed. None when it is current. */
    public List<String> changes(Home home, Site site) throws IOException {
        WindSource.Options options = new WindSource.Options(
                new PointQuery.Method(new HeightCorrection(exponent, base), interpolation),
                new Period(from, to),
                rules,
                extrapolate,
                shearBy);
        List<String> now;
        try {
            now = digests(new McpQuery(target, references, sectors, null, options).read(home, site, false));
        } catch (Refusal | DamagedFileException e) {
            return List.of("An input can no longer be read. " + e.getMessage());
        }
        if (!now.get(0).equals(digests.get(0))) {
            return List.of(target + " has changed.");
        }
        return IntStream.range(1, now.size())
                .filter(i -> !now.get(i).equals(digests.get(i)))
                .mapToObj(i -> references.get(i - 1) + " has changed.")
                .toList();
    }

    /** A reference counts only around the target, so that each new day of a model does not outdate an old campaign. */
    private static List<String> digests(McpQuery.Inputs inputs) {
        Period around = McpQuery.around(inputs.target());
        return Stream.concat(
                        Stream.of(inputs.target()), inputs.references().stream().map(one -> one.within(around)))
                .map(Recipe::digest)
                .toList();
    }

    /** Digests the values after rounding them, since the last bit of a power differs between machines. */
    private static String digest(Series series) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        ByteBuffer record = ByteBuffer.allocate(4 * Long.BYTES);
        for (int slot = 0; slot < series.size(); slot++) {
            if (!Double.isNaN(series.speed(slot)) || !Double.isNaN(series.direction(slot))) {
                digest.update(record.clear()
                        .putLong(series.timeline().second(slot))
                        .putLong(rounded(series.speed(slot)))
                        .putLong(rounded(series.direction(slot)))
                        .putLong(rounded(series.std(slot)))
                        .flip());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static long rounded(double value) {
        return Double.isNaN(value) ? -1 : Math.round(value * 1e6);
    }
}
