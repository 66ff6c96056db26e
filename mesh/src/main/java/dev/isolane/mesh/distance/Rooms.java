package dev.isolane.mesh.distance;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.spatial.CrossingFaces;
import dev.isolane.mesh.internal.util.Vectors;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.DisjointSets;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rooms into which an assembly divides space, the outside among them. They follow from the order of the panels
 * around each junction, whichever way those face. A <i>member</i> is a panel's position in the assembly.
 */
final class Rooms {
    /** A room whose holes come to more than this share of its walls has no volume to speak of. */
    private static final double WIDEST_HOLE = 0.1;

    /** The room in front of each member, and then the one behind it. */
    private final int[] beside;

    private final double[] volumes;
    private final double[] areas;
    private final Vec3[] holes;

    /** A triangle at a junction: its angle about the edge, its height, and its sides towards greater and lesser angles. */
    private record Blade(double angle, double height, int leading, int trailing) {}

    private Rooms(int[] beside, Assembly assembly, Panels panels) {
        this.beside = beside;
        int count = Arrays.stream(beside).max().orElseThrow() + 1;
        volumes = new double[count];
        areas = new double[count];
        holes = new Vec3[count];
        Arrays.fill(holes, Vec3.ZERO);
        Vec3 apex = panels.anyPoint(assembly.members[0]);
        for (int member = 0; member < assembly.members.length; member++) {
            int panel = assembly.members[member];
            double cone = panels.cone(panel, apex);
            Vec3 normal = panels.areaNormal(panel);
            addWall(behind(member), panels.area(panel), cone, normal);
            addWall(inFront(member), panels.area(panel), -cone, normal.times(-1));
        }
    }

    private void addWall(int room, double area, double cone, Vec3 outwards) {
        areas[room] += area;
        volumes[room] += cone;
        holes[room] = holes[room].plus(outwards);
    }

    /** Finds the rooms, unless panels cross, lie partly on each other within the gap, or leave a room wide open. */
    static Optional<Rooms> of(Assembly assembly, Panels panels, double gap, Job job) {
        DisjointSets sides = new DisjointSets(2 * assembly.members.length);
        for (int[] junction : assembly.junctions) {
            job.checkCancelled(Mending.STAGE);
            Blade[] fan = fan(junction, assembly, panels);
            if (fan.length > 2 && !isInClearOrder(fan, gap)) {
                return Optional.empty();
            }
            // A lone blade ends at a hole, which does not join the rooms on its two sides.
            for (int index = 0; fan.length > 1 && index < fan.length; index++) {
                sides.join(fan[index].leading, fan[(index + 1) % fan.length].trailing);
            }
        }
        Rooms rooms = new Rooms(sides.groupNumbers(), assembly, panels);
        return rooms.areNearlyClosed() && !crossesItself(assembly, panels, job) ? Optional.of(rooms) : Optional.empty();
    }

    /** Returns the triangles at a junction by their angles, right-handedly about the way to its higher node. */
    private static Blade[] fan(int[] junction, Assembly assembly, Panels panels) {
        EdgeRings edges = panels.edges;
        double[] xyz = panels.triangles.coordinates();
        int start = edges.lowerNode(junction[0]);
        Vec3 axis = Vectors.unit(Xyz.step(xyz, start, edges.higherNode(junction[0])));
        Vec3 quarterTurn = Vectors.unit(axis.cross(Xyz.step(xyz, start, edges.apex(junction[0]))));
        Vec3 noTurn = quarterTurn.cross(axis);
        Blade[] fan = new Blade[junction.length];
        for (int index = 0; index < fan.length; index++) {
            int use = junction[index];
            Vec3 way = Xyz.step(xyz, start, edges.apex(use));
            double angle = StrictMath.atan2(way.dot(quarterTurn), way.dot(noTurn));
            double height = axis.cross(way).length();
            int front = 2 * Arrays.binarySearch(assembly.members, panels.panelOfUse(use));
            int back = front + 1;
            fan[index] = panels.direction(use) > 0
                    ? new Blade(angle, height, front, back)
                    : new Blade(angle, height, back, front);
        }
        Arrays.sort(fan, Comparator.comparingDouble(Blade::angle));
        return fan;
    }

    /** Tells whether rounding, which moves each blade's tip by up to the gap, cannot have swapped two blades. */
    private static boolean isInClearOrder(Blade[] fan, double gap) {
        for (int index = 0; index < fan.length; index++) {
            Blade blade = fan[index];
            Blade next = fan[(index + 1) % fan.length];
            double between = next.angle - blade.angle + (index + 1 == fan.length ? 2 * Math.PI : 0);
            if (!(between > gap / blade.height + gap / next.height)) {
                return false;
            }
        }
        return true;
    }

    private boolean areNearlyClosed() {
        return IntStream.range(0, count()).allMatch(room -> holes[room].length() <= WIDEST_HOLE * areas[room]);
    }

    private static boolean crossesItself(Assembly assembly, Panels panels, Job job) {
        int[] corners = Arrays.stream(assembly.members)
                .flatMap(panel -> Arrays.stream(panels.trianglesOf(panel)))
                .flatMap(triangle -> IntStream.range(0, 3).map(corner -> panels.triangles.node(triangle, corner)))
                .toArray();
        return CrossingFaces.among(panels.triangles.coordinates(), corners, Job.UNREPORTED, job).length > 0;
    }

    int count() {
        return volumes.length;
    }

    int inFront(int member) {
        return beside[2 * member];
    }

    int behind(int member) {
        return beside[2 * member + 1];
    }

    double wallArea(int room) {
        return areas[room];
    }

    /** Returns the room around all others. It alone has its walls inside it, and so a negative volume. */
    int outside() {
        int least = 0;
        for (int room = 1; room < count(); room++) {
            least = volumes[room] < volumes[least] ? room : least;
        }
        return least;
    }
}
