package dev.isolane.mesh.fraction;

import dev.isolane.run.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the level whose mesh fills a share, with few meshes: it starts from the quantiles, steps until the share is
 * bracketed, and then interpolates, or bisects where that stalls.
 *
 * <p>It works on heights, with which the solid grows: the level for a solid below it, and else its negative.
 */
final class LevelSearch {
    /** The promised error, as a share of the wanted fraction. */
    private static final double TOLERANCE = 0.005;

    /** The search ends at once with this error, and spends a few more meshes on reaching it. */
    private static final double AIM = 0.001;

    private static final int SPARE_TRIALS = 2;
    private static final int MOST_STEPS = 12;
    private static final int MOST_NARROWINGS = 60;

    /** A bracket that has shrunk to this share of its first width holds a jump. */
    private static final double JUMP_WIDTH = 1e-7;

    private static final double STRIDE_GROWTH = 16;
    private static final MathContext DIGITS = new MathContext(5);

    private record Trial(double height, double fraction) {}

    private final double wanted;
    private final Quantiles heights;
    private final int direction;
    private final DoubleFunction<FractionResult> meshAtLevel;
    private @Nullable FractionResult best;
    private int acceptableRounds;

    /** The direction is 1 for a solid below the level, and -1 for one above. */
    LevelSearch(double wanted, Quantiles heights, int direction, DoubleFunction<FractionResult> meshAtLevel) {
        this.wanted = wanted;
        this.heights = heights;
        this.direction = direction;
        this.meshAtLevel = meshAtLevel;
    }

    FractionResult run() {
        Trial latest = attempt(heights.levelAt(wanted));
        int way = latest.fraction() < wanted ? 1 : -1;
        double share = wanted;
        double stride = heights.spread() / STRIDE_GROWTH;
        for (int step = 0; step < MOST_STEPS && !isDone(); step++) {
            share += (wanted - latest.fraction()) * (1 << step);
            double height = heights.levelAt(share);
            if (way * (height - latest.height()) <= 0) {
                height = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, latest.height() + way * stride));
                stride *= STRIDE_GROWTH;
            }
            Trial next = attempt(height);
            if (way * (next.fraction() - wanted) >= 0) {
                return way > 0 ? narrow(latest, next) : narrow(next, latest);
            }
            latest = next;
        }
        return bestOrRefuse(
                way > 0
                        ? "the mesh fills at most " + rounded(latest.fraction())
                                + "; the rest is NaN, infinite or left out by the mesher"
                        : "the mesh fills at least " + rounded(latest.fraction()));
    }

    private FractionResult narrow(Trial tooLittle, Trial tooMuch) {
        Trial low = tooLittle;
        Trial high = tooMuch;
        double firstWidth = Math.min(high.height() - low.height(), heights.spread());
        boolean stalled = false;
        for (int round = 0; round < MOST_NARROWINGS && !isDone(); round++) {
            double width = high.height() - low.height();
            double middle = heights.medianBetween(low.height(), high.height()).orElse(Double.NaN);
            if (Double.isNaN(middle) && width <= JUMP_WIDTH * firstWidth) {
                break;
            }
            double gap = high.fraction() - low.fraction();
            double interpolated = low.height() + width * (wanted - low.fraction()) / gap;
            double bisected = Double.isNaN(middle) ? low.height() / 2 + high.height() / 2 : middle;
            Trial next = attempt(stalled || !Double.isFinite(interpolated) ? bisected : interpolated);
            low = next.fraction() < wanted ? next : low;
            high = next.fraction() < wanted ? high : next;
            stalled = high.fraction() - low.fraction() > gap / 2;
        }
        return bestOrRefuse("at the level " + rounded(level(high.height())) + " the mesh jumps from "
                + rounded(low.fraction()) + " to " + rounded(high.fraction())
                + ", because the field is flat there or the cells are too large");
    }

    private Trial attempt(double height) {
        FractionResult result = meshAtLevel.apply(level(height));
        if (error(result) <= TOLERANCE && (best == null || error(result) < error(best))) {
            best = result;
        }
        acceptableRounds += best == null ? 0 : 1;
        return new Trial(height, result.fraction());
    }

    private double level(double height) {
        return height == 0 ? 0 : direction * height;
    }

    private double error(FractionResult result) {
        return Math.abs(result.fraction() / wanted - 1);
    }

    private boolean isDone() {
        return best != null && (error(best) <= AIM || acceptableRounds > SPARE_TRIALS);
    }

    private FractionResult bestOrRefuse(String cause) {
        if (best == null) {
            throw new BadInputException("no level reaches the fraction " + rounded(wanted) + ": " + cause);
        }
        return best;
    }

    private static String rounded(double number) {
        return new BigDecimal(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
