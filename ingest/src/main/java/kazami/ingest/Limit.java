package kazami.ingest;

import kazami.analysis.Refusal;

/** The stated limits on input. Each is raised by its environment variable, or by a system property of that name. */
public enum Limit {
    IMAGE_PIXELS(4096, "pixels a side of an image"),
    LAYERS(8, "layers a map"),
    UPLOAD_BYTES(1L << 30, "bytes an upload"),
    COLUMNS(2000, "columns a table"),
    LINE_BYTES(1 << 20, "bytes a line"),
    GRID_CELLS(50_000_000, "cells a grid"),
    STATIONS(500, "stations a grid file"),
    UNPACKED_BYTES(16L << 30, "unpacked bytes a compressed grid file"),
    SUBSET_VALUES(10_000_000, "cells times steps a subset"),
    LAYER_BYTES(16L << 30, "unpacked bytes a layer"),
    LAYER_VERTICES(20_000_000, "vertices a layer"),
    LAYER_FEATURES(1_000_000, "features a layer"),
    FEATURE_VERTICES(2_000_000, "vertices a feature"),
    LAYER_CELLS(4_000_000_000L, "cells a raster layer"),
    LIST_CHARACTERS(64 << 20, "characters a list of coordinates"),
    TURBINES(2000, "turbines a farm, with its neighbours"),
    QUEUE(128, "requests waiting for their turn"),
    JOBS(8, "jobs running or waiting"),
    SERIES_YEARS(100, "years a series"),
    SERIES_SLOTS(6_000_000, "time slots a series");

    private static final long YEAR_SECONDS = 31_557_600;

    private final long standard;
    private final String unit;

    Limit(long standard, String unit) {
        this.standard = standard;
        this.unit = unit;
    }

    public long value() {
        String text = System.getProperty(variable(), System.getenv(variable()));
        if (text == null) {
            return standard;
        }
        if (!text.matches("[1-9]\\d{0,17}")) {
            throw Refusal.badParameter(variable() + " must be a whole number above 0, not '" + text + "'.");
        }
        return Long.parseLong(text);
    }

    /** Refuses an amount past the limit. Call it before taking the memory. */
    public void check(long amount) {
        if (amount > value()) {
            throw Refusal.tooLarge(
                    amount + " is past the limit of " + value() + " " + unit + "; " + variable() + " raises it.");
        }
    }

    /** Refuses a series whose first and last times are this many seconds apart. */
    public static void checkSeries(long span, long step) {
        SERIES_YEARS.check((span + YEAR_SECONDS - 1) / YEAR_SECONDS);
        SERIES_SLOTS.check(span / step + 1);
    }

    private String variable() {
        return "KAZAMI_MAX_" + name();
    }
}
