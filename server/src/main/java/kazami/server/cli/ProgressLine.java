package kazami.server.cli;

import java.io.PrintWriter;
import kazami.ingest.Progress;
import kazami.server.language.Lang;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error: redrawn in place on a terminal, and a line now and then in a log. */
final class ProgressLine implements Progress, AutoCloseable {
    static final String WAITING = "Waiting for another command that is writing to this home.";
    private static final int WIDTH = 72;
    private static final int STEPS = 100;

    private final PrintWriter err;
    private final Lang lang;
    private final boolean terminal = StandardStream.ERR.isTerminal();
    private final ProgressBar bar;
    private String shown = "";

    ProgressLine(String task, PrintWriter err, Lang lang) {
        this.lang = lang;
        this.err = err;
        bar = new ProgressBarBuilder()
                .setTaskName(lang.label(task))
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? 200 : 10_000)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    private synchronized void show(String text) {
        // The count only repeats the percentage.
        String line = text.replaceFirst(" +\\d+/" + STEPS + " ", " ");
        if (!line.equals(shown)) {
            err.print(terminal ? "\r" + line : line + System.lineSeparator());
            err.flush();
        }
        shown = line;
    }

    @Override
    public synchronized void waiting() {
        err.println((terminal ? System.lineSeparator() : "") + lang.label(WAITING));
    }

    @Override
    public void advanced(double share) {
        bar.stepTo(Math.max(bar.getCurrent(), (long) (share * STEPS)));
    }

    @Override
    public void close() {
        bar.close();
        if (terminal) {
            err.println();
        }
    }
}
