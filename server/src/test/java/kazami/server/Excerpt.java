package kazami.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The part of a command's output that the manual shows. A line of three dots stands for lines that are left out. */
final class Excerpt {
    private static final String GAP = "...";
    private static final Pattern WORD = Pattern.compile("-?\\d+(\\.\\d+)?|[A-Za-z]+|[^\\p{ASCII}]+");
    /** What it costs for an excerpt to gain or lose a line, where a line that is unchanged earns 1. */
    private static final double RESIZING = 0.3;

    private Excerpt() {}

    /**
     * The same part of the real output as {@code shown} covers, which equals {@code shown} if that is still true.
     *
     * <p>The two are aligned as a diff would align them, but by likeness and not by equality. A table is therefore found
     * again by its numbers after its titles have been translated, or after lines have been added above it.
     */
    static List<String> renewed(List<String> shown, List<String> real) {
        // best[s][r] is the score of the best alignment of the lines from s and from r onward.
        double[][] best = new double[shown.size() + 1][real.size() + 1];
        Move[][] moves = new Move[shown.size() + 1][real.size() + 1];
        for (int s = shown.size(); s >= 0; s--) {
            for (int r = real.size(); r >= 0; r--) {
                for (Move move : Move.values()) {
                    if (s + move.shown > shown.size() || r + move.real > real.size()) {
                        continue;
                    }
                    double score = score(move, shown, s, real, r) + best[s + move.shown][r + move.real];
                    if (moves[s][r] == null || score > best[s][r]) {
                        best[s][r] = score;
                        moves[s][r] = move;
                    }
                }
            }
        }
        List<String> renewed = new ArrayList<>();
        int s = 0;
        int r = 0;
        while (moves[s][r] != null) {
            Move move = moves[s][r];
            if (isGap(shown, s) && move == Move.PASS_SHOWN) {
                renewed.add(GAP);
            } else if (!isGap(shown, s) && move != Move.PASS_SHOWN) {
                renewed.add(real.get(r));
            }
            s += move.shown;
            r += move.real;
        }
        return renewed;
    }

    /** How many shown and real lines one step of an alignment takes. */
    private enum Move {
        PAIR(1, 1),
        PASS_SHOWN(1, 0),
        PASS_REAL(0, 1);

        final int shown;
        final int real;

        Move(int shown, int real) {
            this.shown = shown;
            this.real = real;
        }
    }

    private static boolean isGap(List<String> shown, int at) {
        return at < shown.size() && shown.get(at).equals(GAP);
    }

    private static double score(Move move, List<String> shown, int s, List<String> real, int r) {
        if (isGap(shown, s)) {
            return move == Move.PAIR ? Double.NEGATIVE_INFINITY : 0;
        }
        return move == Move.PAIR ? likeness(shown.get(s), real.get(r)) : -RESIZING;
    }

    /** 1 for equal lines. Otherwise it grows with the words that they share, and with an equal count of table cells. */
    private static double likeness(String a, String b) {
        if (a.equals(b)) {
            return 1;
        }
        if (a.isEmpty() || b.isEmpty()) {
            return -1;
        }
        Set<String> first = words(a);
        Set<String> second = words(b);
        double shared = 2.0 * first.stream().filter(second::contains).count() / (first.size() + second.size() + 1);
        return 0.8 * shared + (cells(a) == cells(b) ? 0.15 : 0);
    }

    private static Set<String> words(String line) {
        return WORD.matcher(line).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static int cells(String line) {
        return line.strip().split(" {2,}", -1).length;
    }
}
