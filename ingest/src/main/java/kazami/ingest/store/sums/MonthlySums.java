package kazami.ingest.store.sums;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import kazami.analysis.height.HeightCorrection;
import kazami.analysis.series.Period;
import kazami.ingest.file.FileReads;
import kazami.ingest.grid.Sampling;
import kazami.ingest.store.archive.StoredModel;
import kazami.ingest.store.disk.AtomicFiles;
import kazami.ingest.store.disk.DamagedFileException;
import kazami.ingest.store.disk.PartLock;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The folder of {@link MonthFile}s.
 *
 * @param lock null where none may be written
 * @param leastValues a grid whose cells times steps are no more than this is quick to read, and gets no sums
 */
public record MonthlySums(Path folder, @Nullable PartLock lock, long leastValues) {
    public static final long LEAST_VALUES = 20_000_000;

    private static final String FORMAT = "1";
    // Sums for a height between a model's own are made on request, and so must be bounded.
    private static final int KEPT_HEIGHTS = 8;

    /** Some times, divided into the whole months among them and the rest. */
    public record Split(List<MonthFile> months, long[] loose) {}

    public Split split(String model, ScaledLevels scaledLevels, long[] times) throws IOException {
        long[] stored = new StoredModel(model, List.of(), scaledLevels.parts()).seconds();
        if ((long) scaledLevels.grid().cells() * stored.length <= leastValues || stored.length < 2) {
            return new Split(List.of(), times);
        }
        long last = stored[stored.length - 1];
        // The newest month is still growing until its last step is there.
        long closed = last + Math.min(6 * 3600, last - stored[stored.length - 2]);
        List<MonthFile> months = new ArrayList<>();
        LongStream.Builder loose = LongStream.builder();
        for (int at = 0; at < times.length; ) {
            YearMonth month = YearMonth.from(Instant.ofEpochSecond(times[at]).atZone(ZoneOffset.UTC));
            Period period = monthOf(times[at]);
            long[] own = period.of(times);
            if (period.to() <= closed && own.length <= Character.MAX_VALUE && Arrays.equals(own, period.of(stored))) {
                StringBuilder stamp = new StringBuilder(FORMAT + Arrays.hashCode(own));
                for (StoredModel.Part part : scaledLevels.parts()) {
                    stamp.append(part.array().stamp(period));
                }
                months.add(new MonthFile(
                        folder.resolve(model)
                                .resolve(scaledLevels.grid().id())
                                .resolve(scaledLevels.name())
                                .resolve(month.toString()),
                        scaledLevels,
                        DigestUtils.sha256Hex(stamp.toString()),
                        own,
                        lock != null));
            } else {
                Arrays.stream(own).forEach(loose);
            }
            at += own.length;
        }
        return new Split(months, loose.build().toArray());
    }

    /** Returns the UTC month that holds a time. */
    public static Period monthOf(long second) {
        YearMonth month = YearMonth.from(Instant.ofEpochSecond(second).atZone(ZoneOffset.UTC));
        return new Period(start(month), start(month.plusMonths(1)));
    }

    private static long start(YearMonth month) {
        return month.atDay(1).atStartOfDay(ZoneOffset.UTC).toEpochSecond();
    }

    /** Makes those that are not current. Where the home cannot be written, the archive serves in their place. */
    public void ensure(List<MonthFile> months) throws IOException {
        for (MonthFile month : months) {
            if (lock != null && !month.isCurrent()) {
                try {
                    // A month takes all the cores and much memory, so a process makes one at a time.
                    synchronized (MonthlySums.class) {
                        lock.part(folder.relativize(month.path()).toString().replace('\\', '/'), () -> {}, () -> {
                            if (!month.isCurrent()) {
                                month.write();
                                dropOldHeights(
                                        Objects.requireNonNull(month.path().getParent()));
                            }
                            return month;
                        });
                    }
                } catch (DamagedFileException e) {
                    throw e;
                } catch (IOException e) {
                    LoggerFactory.getLogger(MonthlySums.class)
                            .warn("{} cannot be written: {}", month.path(), e.getMessage());
                    return;
                }
            }
        }
    }

    private static void dropOldHeights(Path newest) throws IOException {
        List<Map.Entry<Instant, Path>> heights = new ArrayList<>();
        for (Path other : FileReads.children(Objects.requireNonNull(newest.getParent()))) {
            if (String.valueOf(other.getFileName()).startsWith("at_") && !other.equals(newest)) {
                heights.add(Map.entry(FileReads.lastWritten(other), other));
            }
        }
        heights.sort(Map.Entry.comparingByKey(Comparator.reverseOrder()));
        for (Map.Entry<Instant, Path> old : heights.stream().skip(KEPT_HEIGHTS).toList()) {
            AtomicFiles.deleteTree(old.getValue());
        }
    }

    /** Brings the months that lie wholly in the period up to date, for each stored height. */
    public void refresh(StoredModel whole, Period period) throws IOException {
        StoredModel model = whole.only(part -> !part.level().pressure()).finest();
        Map<List<Object>, List<StoredModel.Part>> levels = model.parts().stream()
                .collect(Collectors.groupingBy(part -> List.of(part.grid().grid(), part.level())));
        for (List<StoredModel.Part> parts :
                model.sampling() == Sampling.MONTHLY_MEAN ? List.<List<StoredModel.Part>>of() : levels.values()) {
            ScaledLevels scaledLevels = Objects.requireNonNull(
                    ScaledLevels.of(parts, parts.get(0).level(), new HeightCorrection(null, null)));
            try {
                ensure(split(
                                model.id(),
                                scaledLevels,
                                period.of(new StoredModel(model.id(), List.of(), parts).seconds()))
                        .months);
            } catch (DamagedFileException e) {
                LoggerFactory.getLogger(MonthlySums.class)
                        .warn("No sums were made of a damaged month: {}", e.getMessage());
            }
        }
    }

    public void delete(String model) throws IOException {
        Objects.requireNonNull(lock).whole(() -> {}, () -> {
            AtomicFiles.deleteTree(folder.resolve(model));
            return model;
        });
    }
}
