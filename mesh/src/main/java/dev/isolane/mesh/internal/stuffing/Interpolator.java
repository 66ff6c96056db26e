package dev.isolane.mesh.internal.stuffing;

import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.RootFinder;
import java.util.Arrays;

/** Finds where edges cross the surface. A fraction depends on its own edge alone. */
public enum Interpolator {
    MIDPOINT {
        @Override
        void locate(CutEdges edges, Background background, double[] fractions) {
            Arrays.fill(fractions, 0, edges.count(), Crossings.MIDPOINT);
        }
    },
    LINEAR {
        @Override
        void locate(CutEdges edges, Background background, double[] fractions) {
            for (int edge = 0; edge < edges.count(); edge++) {
                fractions[edge] = linear(background.excess(edges.inner(edge)), background.excess(edges.outer(edge)));
            }
        }
    },
    QUADRATIC {
        @Override
        void locate(CutEdges edges, Background background, double[] fractions) {
            double[] points = new double[3 * edges.count()];
            for (int edge = 0; edge < edges.count(); edge++) {
                place(background, edges, edge, Crossings.MIDPOINT, points, edge);
            }
            double[] middles = background.excessAt(points, edges.count());
            for (int edge = 0; edge < edges.count(); edge++) {
                fractions[edge] = parabolic(
                        background.excess(edges.inner(edge)), middles[edge], background.excess(edges.outer(edge)));
            }
        }
    },
    EXACT {
        @Override
        void locate(CutEdges edges, Background background, double[] fractions) {
            RootFinder finder = new RootFinder();
            for (int edge = 0; edge < edges.count(); edge++) {
                finder.add(background.excess(edges.inner(edge)), background.excess(edges.outer(edge)));
            }
            double[] points = new double[3 * edges.count()];
            double[] roots = finder.solve((open, trials, count) -> {
                for (int index = 0; index < count; index++) {
                    place(background, edges, open[index], trials[index], points, index);
                }
                return background.excessAt(points, count);
            });
            System.arraycopy(roots, 0, fractions, 0, edges.count());
        }
    };

    abstract void locate(CutEdges edges, Background background, double[] fractions);

    /** An inside site with no excess is the centre of a cell on the level, which ends half way to the next centre. */
    private static double linear(double inner, double outer) {
        return inner == 0 ? Crossings.MIDPOINT : Crossings.linear(inner, outer);
    }

    private static double parabolic(double inner, double middle, double outer) {
        // Dividing by the rise keeps the squares from overflowing.
        double rise = outer - inner;
        double start = inner / rise;
        double bend = 4 * (start + 0.5 - middle / rise);
        double slope = 1 - bend;
        double root = Math.sqrt(slope * slope - 4 * bend * start);
        double fraction = slope >= 0 ? -2 * start / (slope + root) : (root - slope) / (2 * bend);
        return fraction > 0 && fraction <= 1 ? fraction : linear(inner, outer);
    }

    private static void place(
            Background background, CutEdges edges, int edge, double fraction, double[] points, int point) {
        for (int axis = 0; axis < 3; axis++) {
            double start = background.coordinate(edges.inner(edge), axis);
            points[3 * point + axis] = start + fraction * (background.coordinate(edges.outer(edge), axis) - start);
        }
    }
}
