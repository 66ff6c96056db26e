package dev.isolane.mesh.distance;

import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToIntBiFunction;

/** Whether a part encloses anything, and how much. */
final class Enclosure {
    /** The winding number comes to 1/2 next to any sheet, so a body must show clearly more. */
    private static final double CLEARLY_INSIDE = 0.6;

    private static final int MOST_PROBED_TRIANGLES = 1 << 14;
    private static final int LINES_PER_SIDE = 128;
    private static final int POINTS_PER_LINE = 32;
    private static final String STAGE = "measuring the part";

    private Enclosure() {}

    /** Looks for a point inside, on both sides of triangles from all over the part. */
    static boolean exists(Shell shell, Job job) {
        Winding winding = new Winding(shell, shell.newSearch(0));
        int count = shell.triangles.count();
        for (int triangle = 0; triangle < count; triangle += 1 + count / MOST_PROBED_TRIANGLES) {
            job.checkCancelled(STAGE);
            boolean hasSides = shell.unitNormal(triangle).length() > 0;
            if (hasSides
                    && (winding.exceeds(shell.beside(triangle, -1), CLEARLY_INSIDE)
                            || winding.exceeds(shell.beside(triangle, 1), CLEARLY_INSIDE))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The divergence theorem counts each point as often as the shell winds around it. Where that is wrong, in overlaps
     * and next to holes, stratified samples correct it.
     */
    static double volume(Shell shell, Job job) {
        Vec3 origin = shell.bounds.min();
        double signed = signedVolume(shell.triangles, origin) + signedVolume(shell.lids, origin);
        int orientation = signed < 0 ? -1 : 1;
        Frame box = Frame.of(origin, shell.bounds.extent());
        return Math.abs(signed)
                - integral(
                        shell,
                        box,
                        job,
                        (winding, point) -> orientation * winding.turnsAround(point) - count(winding, point));
    }

    /** Samples the volume inside the box that a frame's three steps span. */
    static double volumeIn(Shell shell, Frame box, Job job) {
        return integral(shell, box, job, Enclosure::count);
    }

    private static int count(Winding winding, Vec3 point) {
        return winding.isInside(point) ? 1 : 0;
    }

    private static double signedVolume(SimplexTree tree, Vec3 origin) {
        double sum = 0;
        for (int triangle = 0; triangle < tree.count(); triangle++) {
            sum += tree.corner(triangle, 0).minus(origin).dot(tree.areaNormal(triangle));
        }
        return sum / 3;
    }

    private static double integral(Shell shell, Frame box, Job job, ToIntBiFunction<Winding, Vec3> integrand) {
        long[] sums = new long[LINES_PER_SIDE];
        job.forEach(
                STAGE,
                LINES_PER_SIDE,
                () -> new Winding(shell, shell.newSearch(LINES_PER_SIDE * LINES_PER_SIDE)),
                (winding, layer) -> {
                    Random random = new Random(HashCommon.mix((long) layer));
                    for (int line = 0; line < LINES_PER_SIDE; line++) {
                        Vec3 start = box.origin()
                                .plus(box.stepJ().times((line + random.nextDouble()) / LINES_PER_SIDE))
                                .plus(box.stepK().times((layer + random.nextDouble()) / LINES_PER_SIDE));
                        for (int step = 0; step < POINTS_PER_LINE; step++) {
                            Vec3 point = start.plus(box.stepI().times((step + random.nextDouble()) / POINTS_PER_LINE));
                            sums[layer] += integrand.applyAsInt(winding, point);
                        }
                    }
                });
        double mean = (double) Arrays.stream(sums).sum() / (LINES_PER_SIDE * LINES_PER_SIDE * POINTS_PER_LINE);
        return mean * Math.abs(box.determinant());
    }
}
