package kazami.ingest.read.logger.curves;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kazami.analysis.Numbers;
import kazami.analysis.Refusal;
import kazami.analysis.climate.AirDensity;
import kazami.ingest.Names;
import kazami.ingest.UserText;

/** Takes one of a file's curves: the one that the user names, the one of the turbine's name, or the nearest in density. */
final class CurveChoice {
    private static final int MOST_LISTED = 100;

    private final List<StatedCurve> curves;

    private CurveChoice(List<StatedCurve> curves) {
        this.curves = curves;
    }

    /** Chooses a curve. Where there were several, its warnings say which was taken. */
    static StatedCurve of(List<StatedCurve> curves, CurveOptions options) {
        return new CurveChoice(curves).take(options);
    }

    private StatedCurve take(CurveOptions options) {
        List<Integer> left = candidates(options);
        if (curves.size() == 1) {
            return curves.get(0);
        }
        if (left.size() > 1 && !areOneTurbine(left)) {
            throw Refusal.unusable(
                            "it holds " + left.size() + " curves" + (left.size() < curves.size() ? " of that name" : "")
                                    + ". Choose one with curve, by its name or its number: " + list(left) + ".")
                    .mendedBy("curve");
        }
        double wanted = Double.isNaN(options.density()) ? AirDensity.STANDARD : options.density();
        int taken = left.stream()
                .min(Comparator.<Integer>comparingDouble(i -> Math.abs(curves.get(i).density - wanted))
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
        StatedCurve curve = curves.get(taken);
        curve.warnings.add("Of the file's " + curves.size() + " curves, this one was taken: " + describe(taken) + ".");
        List<Integer> modes = left.stream()
                .filter(i -> i != taken && curves.get(i).density == curve.density)
                .toList();
        if (!modes.isEmpty()) {
            curve.warnings.add("Other modes have the same density, and curve chooses one: " + list(modes) + ".");
        }
        return curve;
    }

    private List<Integer> candidates(CurveOptions options) {
        String asked = options.curve();
        List<Integer> named = named(asked == null ? options.name() : asked);
        if (!named.isEmpty()) {
            return named;
        }
        if (asked == null) {
            return where(curve -> true);
        }
        int number = asked.matches("\\d{1,6}") ? Integer.parseInt(asked) : 0;
        if (number >= 1 && number <= curves.size()) {
            return List.of(number - 1);
        }
        List<Integer> like = where(curve -> loose(curve.label).contains(loose(asked)));
        throw Refusal.unusable(
                "it has no curve '" + asked + "'. It has " + list(like.isEmpty() ? where(curve -> true) : like) + ".");
    }

    /** A turbine's name cannot hold a slash or a space, so e101-3050 stands for E-101/3050. */
    private List<Integer> named(String name) {
        List<Integer> exact = where(curve -> !curve.label.isEmpty() && curve.label.equals(UserText.plain(name)));
        return !exact.isEmpty() || name.matches("\\d*")
                ? exact
                : where(curve -> loose(curve.label).equals(loose(name)));
    }

    private static String loose(String name) {
        return UserText.plain(name).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}.]", "");
    }

    /** Curves that each state their own density are those of one turbine. */
    private boolean areOneTurbine(List<Integer> places) {
        return places.stream().map(curves::get).allMatch(curve -> curve.ownDensity);
    }

    private List<Integer> where(Predicate<StatedCurve> test) {
        return IntStream.range(0, curves.size())
                .filter(i -> test.test(curves.get(i)))
                .boxed()
                .toList();
    }

    private String list(List<Integer> places) {
        return Names.some(places.stream().map(this::describe).toList(), MOST_LISTED);
    }

    private String describe(int place) {
        StatedCurve curve = curves.get(place);
        return (place + 1)
                + (curve.label.isEmpty() ? "" : " '" + curve.label + "'")
                + (Double.isNaN(curve.density) ? "" : " (" + Numbers.plain(curve.density) + " kg/m³)");
    }
}
