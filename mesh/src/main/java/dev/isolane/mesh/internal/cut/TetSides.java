package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.sheet.PartSheets;
import dev.isolane.mesh.internal.sheet.SheetProbe;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.spatial.Nearest;
import dev.isolane.mesh.internal.spatial.SimplexTree;
import dev.isolane.mesh.internal.util.Xyz;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * How the tets of one block lie to the sheets, one tet at a time. A sheet is evaluated at all of the block's nodes when it
 * is first asked for. One thread's scratch.
 */
final class TetSides {
    /** Among the demands, this asks for the tet to be halved. */
    static final int HALVING = -1;

    /** No point of a tet is further from its nearest corner than this share of its longest edge. */
    private static final double COVER = 0.62;

    /**
     * An edge is too long for a sheet if its length times the turn of the normal exceeds this share of a cell. Its middle
     * would be an eighth of that off the sheet.
     */
    private static final double MOST_BEND = 0.5;

    /** Grazing sheets get edges down to this share of a cell, unless their angle is below this and leaves no crease. */
    private static final double FINEST_GRAZING = 0.3;

    private static final double LEAST_GRAZING = 0.1;

    /** Sheets graze if the sine of their angle falls below this share of its greatest within a tet. */
    private static final double STEADY = 0.65;

    private static final byte BEHIND = 1;
    private static final byte IN_FRONT = 2;

    /** What is still done to the lattice. */
    enum Phase {
        REFINING,
        CUTTING,

        /** A tet that is still crossed goes by its centroid. */
        JUDGING
    }

    /** The sheets that the tet must be cut along. */
    final IntArrayList demands = new IntArrayList();

    /** The sheets that nodes were found to lie on, as pairs of a node and a sheet. */
    final IntArrayList contacts = new IntArrayList();

    private final CutMesh cut;
    private final Sheets sheets;
    private final SheetProbe atNodes;
    private final SheetProbe atPoint;
    private final Phase phase;
    private final Int2IntOpenHashMap placeOfNode = new Int2IntOpenHashMap();
    private final IntArrayList nodes = new IntArrayList();
    private final Int2ObjectMap<Reading> readings = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<double[]> gaps = new Int2ObjectOpenHashMap<>();

    private final Map<Integer, Boolean> answers = new HashMap<>();

    /** The places among the nodes of each tet's corners, and of those of the tet in hand. */
    private final IntArrayList places = new IntArrayList();

    private final int[] corners = new int[4];
    private double longestEdge;

    /** One sheet at each node. A node that is on it has neither side. */
    private record Reading(byte[] sides, double[] distances, double[] normals) {}

    TetSides(CutMesh cut, Phase phase) {
        this.cut = cut;
        this.sheets = cut.sheets;
        this.atNodes = new SheetProbe(sheets);
        this.atPoint = new SheetProbe(sheets);
        this.phase = phase;
        placeOfNode.defaultReturnValue(Simplices.NONE);
    }

    void load(int[] tets) {
        placeOfNode.clear();
        nodes.clear();
        places.clear();
        readings.clear();
        gaps.clear();
        answers.clear();
        contacts.clear();
        atNodes.clear();
        for (int at = 0; at < 4 * tets.length; at++) {
            int node = cut.tets.node(tets[at / 4], at % 4);
            int place = placeOfNode.putIfAbsent(node, nodes.size());
            if (place == Simplices.NONE) {
                place = nodes.size();
                nodes.add(node);
                atNodes.add(cut.mesh.point(node));
            }
            places.add(place);
        }
    }

    /** Takes up a tet by its index among those loaded. */
    void select(int index) {
        places.getElements(4 * index, corners, 0, 4);
        demands.clear();
        longestEdge = 0;
    }

    Vec3 point(int corner) {
        return cut.mesh.point(nodes.getInt(corners[corner]));
    }

    Vec3 centroid() {
        return point(0).plus(point(1)).plus(point(2).plus(point(3))).times(0.25);
    }

    double distance(int sheet, int corner) {
        return reading(sheet).distances[corners[corner]];
    }

    boolean crosses(int sheet) {
        return phase != Phase.JUDGING && sidesOf(sheet) == (BEHIND | IN_FRONT);
    }

    boolean demandIfCrossed(int sheet) {
        return crosses(sheet) && demands.add(sheet);
    }

    boolean isBehind(int sheet) {
        int sides = sidesOf(sheet);
        return sides == BEHIND || (sides != IN_FRONT && isBehind(sheet, centroid()));
    }

    boolean isBehind(int sheet, Vec3 point) {
        return atPoint.at(sheet, point).distance(0) <= 0;
    }

    /** Asks for a cut along a sheet if it separates two corners that are off some others. */
    boolean demandIfCrossedOff(int sheet, IntList others) {
        int sides = 0;
        for (int corner = 0; corner < 4; corner++) {
            sides |= isOffAll(corner, others) ? reading(sheet).sides[corners[corner]] : 0;
        }
        return phase != Phase.JUDGING && sides == (BEHIND | IN_FRONT) && demands.add(sheet);
    }

    /** Asks a question only of the first tet in the block on each side of a sheet. */
    boolean oncePerSide(int sheet, BooleanSupplier question) {
        return answers.computeIfAbsent(isBehind(sheet) ? sheet : -sheet, unseen -> question.getAsBoolean());
    }

    boolean isOffAll(int corner, IntList chosen) {
        for (int index = 0; index < chosen.size(); index++) {
            if (reading(chosen.getInt(index)).sides[corners[corner]] == 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a sheet may pass through the tet between its nodes. */
    boolean isNear(int sheet) {
        return isWithinCover(reading(sheet).distances);
    }

    /** Tells whether the triangles or edges of a part's sheet may reach the tet. */
    boolean mayTouch(PartSheets.Piece piece) {
        double[] known = gaps.get(piece.sheet());
        if (known == null) {
            known = gapsTo(piece.extent());
            gaps.put(piece.sheet(), known);
        }
        return isWithinCover(known);
    }

    /** Asks for the tet to be halved if a sheet bends too much along one of its edges. Nodes on its kinks tell nothing. */
    boolean demandIfCoarse(int sheet, int[] kinks) {
        if (phase != Phase.REFINING || sheets.isPlane(sheet)) {
            return false;
        }
        Reading reading = reading(sheet);
        for (int first = 0; first < 4; first++) {
            for (int second = 0; second < first; second++) {
                if (bendsAlong(reading, first, second)
                        && isOffAll(first, IntList.of(kinks))
                        && isOffAll(second, IntList.of(kinks))) {
                    return demands.add(HALVING);
                }
            }
        }
        return false;
    }

    /** Asks for the tet to be halved if it has an edge above a size that is below a cell. */
    boolean demandIfLongerThan(double size) {
        return phase == Phase.REFINING && size < sheets.spacing() && longestEdge() > size && demands.add(HALVING);
    }

    /**
     * Asks for the tet to be halved if the angle between two of the sheets that it demands changes much within it. Flat
     * facets would put their crease far from its place.
     */
    void demandIfGrazing() {
        int count = phase == Phase.REFINING && !demands.contains(HALVING) ? demands.size() : 0;
        for (int first = 1; first < count; first++) {
            for (int second = 0; second < first; second++) {
                if (graze(demands.getInt(first), demands.getInt(second))
                        && demandIfLongerThan(FINEST_GRAZING * sheets.spacing())) {
                    return;
                }
            }
        }
    }

    private boolean graze(int sheet, int other) {
        if (sheet == other
                || sheets.isKink(sheet)
                || sheets.isKink(other)
                || sheets.isOpaque(sheet)
                || sheets.isOpaque(other)
                || (sheets.isPlane(sheet) && sheets.isPlane(other))) {
            return false;
        }
        double[] normals = reading(sheet).normals;
        double[] others = reading(other).normals;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int place : corners) {
            double sine =
                    Xyz.point(normals, place).cross(Xyz.point(others, place)).length();
            least = Math.min(least, sine);
            most = Math.max(most, sine);
        }
        return least < STEADY * most && most > LEAST_GRAZING;
    }

    private boolean bendsAlong(Reading reading, int first, int second) {
        double away = Math.abs(reading.distances[corners[first]]) + Math.abs(reading.distances[corners[second]]);
        if (away > sheets.spacing()) {
            return false;
        }
        double length = lengthOf(first, second);
        double turn = Xyz.distance(reading.normals, corners[first], corners[second]);
        return length * turn > MOST_BEND * sheets.spacing() && away <= length;
    }

    private double lengthOf(int first, int second) {
        return cut.length(nodes.getInt(corners[first]), nodes.getInt(corners[second]));
    }

    private boolean isWithinCover(double[] distances) {
        double least = Double.POSITIVE_INFINITY;
        for (int place : corners) {
            least = Math.min(least, Math.abs(distances[place]));
        }
        return least <= COVER * longestEdge();
    }

    private double longestEdge() {
        if (longestEdge > 0) {
            return longestEdge;
        }
        for (int first = 1; first < 4; first++) {
            for (int second = 0; second < first; second++) {
                longestEdge = Math.max(longestEdge, lengthOf(first, second));
            }
        }
        return longestEdge;
    }

    private double[] gapsTo(SimplexTree extent) {
        Nearest nearest = new Nearest(extent);
        double[] found = new double[nodes.size()];
        for (int place = 0; place < found.length; place++) {
            Vec3 point = cut.mesh.point(nodes.getInt(place));
            found[place] = nearest.distance(point.x(), point.y(), point.z(), sheets.spacing());
        }
        return found;
    }

    private int sidesOf(int sheet) {
        byte[] sides = reading(sheet).sides;
        return sides[corners[0]] | sides[corners[1]] | sides[corners[2]] | sides[corners[3]];
    }

    private Reading reading(int sheet) {
        Reading known = readings.get(sheet);
        if (known == null) {
            known = read(sheet);
            readings.put(sheet, known);
        }
        return known;
    }

    private Reading read(int sheet) {
        int count = nodes.size();
        boolean withNormals = phase == Phase.REFINING;
        Reading reading = new Reading(new byte[count], new double[count], new double[withNormals ? 3 * count : 0]);
        atNodes.evaluate(sheet);
        for (int place = 0; withNormals && place < count; place++) {
            Xyz.put(reading.normals, place, atNodes.normal(place));
        }
        for (int place = 0; place < count; place++) {
            int node = nodes.getInt(place);
            if (cut.on.has(node, sheet)) {
                continue;
            }
            reading.distances[place] = atNodes.distance(place);
            if (!atNodes.isOn(sheet, place)) {
                reading.sides[place] = reading.distances[place] <= 0 ? BEHIND : IN_FRONT;
            } else if (!sheets.isStandIn(sheet)) {
                contacts.add(node);
                contacts.add(sheet);
            }
        }
        return reading;
    }
}
