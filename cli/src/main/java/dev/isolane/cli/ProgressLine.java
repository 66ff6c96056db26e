package dev.isolane.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** One line of a terminal, which shows a bar for the stage under way. */
final class ProgressLine {
    private static final int COLUMNS = 78;
    private static final int REDRAW_MILLIS = 100;

    // A terminal that is narrower than the bar must cut it off, since a carriage return undoes only one row.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter terminal;
    private @Nullable ProgressBar bar;
    private boolean erased;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
    }

    void show(String stage, double share) {
        if (bar == null || !bar.getTaskName().equals(stage)) {
            closeBar();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
                    .build();
        }
        bar.stepTo((long) (100 * share));
    }

    /** Ends the bar and leaves the line blank. */
    void erase() {
        closeBar();
        synchronized (this) {
            draw(" ".repeat(COLUMNS) + "\r");
            erased = true;
        }
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
        }
    }

    /** Also called from the bar's own timer, perhaps once more after it is closed. */
    private synchronized void draw(String text) {
        if (!erased) {
            terminal.print(WRAP_OFF + "\r" + text + WRAP_ON);
            terminal.flush();
        }
    }
}
