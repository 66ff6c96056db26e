package dev.isolane.mesh.fraction;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.quality.Measure;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.HashCommon;

/** The volume of a volume mesh, or that inside a closed surface. */
final class FilledVolume {
    private static final String STAGE = "measuring";

    private FilledVolume() {}

    static double of(Mesh mesh, Execution execution) {
        if (mesh.elementCount() == 0) {
            return 0;
        }
        if (mesh.dimension() == 3) {
            double sum = 0;
            for (double volume : Measure.VOLUME.ofEach(mesh, execution)) {
                sum += volume;
            }
            return sum;
        }
        try (Job job = Job.start(execution)) {
            if (mesh.dimension() != 2 || !isClosed(mesh, job)) {
                throw new BadInputException(
                        "an open surface fills no volume: a fraction needs a mesher with cap(true)");
            }
            return enclosedBy(mesh, job);
        }
    }

    private static double enclosedBy(Mesh mesh, Job job) {
        Vec3 origin = mesh.point(0);
        double sum = 0;
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(STAGE, element);
            Vec3 first = mesh.point(mesh.node(element, 0)).minus(origin);
            for (int corner = 2; corner < mesh.type(element).cornerCount(); corner++) {
                Vec3 second = mesh.point(mesh.node(element, corner - 1)).minus(origin);
                Vec3 third = mesh.point(mesh.node(element, corner)).minus(origin);
                sum += first.dot(second.cross(third));
            }
        }
        return sum / 6;
    }

    /** The hashes of opposite edges cancel. That is far cheaper than the topology of a mesh that is only a trial. */
    private static boolean isClosed(Mesh mesh, Job job) {
        long balance = 0;
        for (int element = 0; element < mesh.elementCount(); element++) {
            job.poll(STAGE, element);
            int corners = mesh.type(element).cornerCount();
            long from = mesh.node(element, corners - 1);
            for (int corner = 0; corner < corners; corner++) {
                long to = mesh.node(element, corner);
                balance += hash(from, to) - hash(to, from);
                from = to;
            }
        }
        return balance == 0;
    }

    private static long hash(long from, long to) {
        return HashCommon.murmurHash3((from << Integer.SIZE) | to);
    }
}
