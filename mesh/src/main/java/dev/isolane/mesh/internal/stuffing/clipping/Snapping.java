package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.util.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Moves each site to its nearest crossing within reach, all at once, so that no order of the sites matters. */
final class Snapping {
    /** A move beyond the safe reach must leave each tet this share of its volume. */
    private static final double LEAST_VOLUME = 0.1;

    private final Background background;
    private final byte[] signs;
    private final Moves moves;

    Snapping(Background background) {
        this.background = background;
        this.signs = background.signs();
        this.moves = new Moves(signs.length);
    }

    /** Forgets all earlier moves, and returns the sites that are now on the surface. */
    IntArrayList snap(IntArrayList onLevel, CutEdges edges, CutEdges sightLines) {
        moves.clear();
        onLevel.forEach(site -> moves.offer(site, site, 0, 0));
        offerAlong(edges, Crossings.MIDPOINT);
        offerAlong(sightLines, Crossings.ON_LEVEL);
        return makeHarmlessMoves();
    }

    /** Offers the nearer end of each edge a move to the crossing. */
    private void offerAlong(CutEdges edges, double greatestReach) {
        for (int edge = 0; edge < edges.count(); edge++) {
            int site = edges.nearerEnd(edge);
            int target = edges.otherEnd(edge, site);
            double share = Math.min(edges.fraction(edge), 1 - edges.fraction(edge));
            if (share < greatestReach && share < background.reach(site, target)) {
                offer(site, target, share < Crossings.CLEARANCE ? tinyMove(site, target, share) : share);
            }
        }
    }

    private double tinyMove(int site, int target, double share) {
        if (background.mustMoveClear(site, target)) {
            return Crossings.CLEARANCE;
        }
        return share < Crossings.ON_LEVEL ? 0 : share;
    }

    private void offer(int site, int target, double share) {
        moves.offer(site, target, share, share * share * background.squaredLength(site, target));
    }

    private IntArrayList makeHarmlessMoves() {
        IntArrayList snapped = new IntArrayList(moves.count());
        for (int index = 0; index < moves.count(); index++) {
            int site = moves.site(index);
            if (isSafe(site) || sparesItsTets(site)) {
                snapped.add(site);
                signs[site] = Sign.ON;
            }
        }
        return snapped;
    }

    private boolean isSafe(int site) {
        return moves.share(site) == 0 || moves.share(site) < background.safeReach(site, moves.target(site));
    }

    /**
     * Tries a move with every choice among the moves that go before it. Whichever of them are made in the end, the last
     * in each tet has tried just that choice, so no refusal calls for another.
     */
    private boolean sparesItsTets(int site) {
        Star star = background.star(site);
        Vec3[][] places = new Vec3[star.steps.length][];
        for (int index = 0; index < places.length; index++) {
            int neighbour = site + star.steps[index];
            places[index] = moves.has(neighbour) && goesBefore(neighbour, site)
                    ? new Vec3[] {home(neighbour), destination(neighbour)}
                    : new Vec3[] {home(neighbour)};
        }
        Vec3[] own = {home(site), destination(site)};
        for (int corner = 0; corner < star.corners.length; corner += 3) {
            Vec3[] first = places[star.corners[corner]];
            Vec3[] second = places[star.corners[corner + 1]];
            Vec3[] third = places[star.corners[corner + 2]];
            if (!keepsVolume(own, first, second, third)) {
                return false;
            }
        }
        return true;
    }

    /** Takes for each corner of a tet its home, and then any other place. The first corner does move. */
    private static boolean keepsVolume(Vec3[] own, Vec3[] first, Vec3[] second, Vec3[] third) {
        double whole = Vectors.determinant(own[0], first[0], second[0], third[0]);
        for (Vec3 a : first) {
            for (Vec3 b : second) {
                for (Vec3 c : third) {
                    if (!(Vectors.determinant(own[1], a, b, c) / whole >= LEAST_VOLUME)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean goesBefore(int site, int other) {
        int order = Double.compare(moves.share(site), moves.share(other));
        return isSafe(site) || order < 0 || (order == 0 && site < other);
    }

    private Vec3 home(int site) {
        return new Vec3(background.coordinate(site, 0), background.coordinate(site, 1), background.coordinate(site, 2));
    }

    /** Returns where a site's move ends, whether or not it is made. */
    Vec3 destination(int site) {
        return new Vec3(destination(site, 0), destination(site, 1), destination(site, 2));
    }

    private double destination(int site, int axis) {
        double start = background.coordinate(site, axis);
        return start + moves.share(site) * (background.coordinate(moves.target(site), axis) - start);
    }

    /** Returns a coordinate of a site after its move, if it has made one. */
    double coordinate(int site, int axis) {
        return Sign.isOnSurface(signs[site]) ? destination(site, axis) : background.coordinate(site, axis);
    }

    /** Returns the neighbour towards which a site has moved, or else the site itself. */
    int target(int site) {
        boolean moved = Sign.isOnSurface(signs[site]) && moves.share(site) > 0;
        return moved ? moves.target(site) : site;
    }

    /** Tells whether a site on the surface was there already, or as good as there. */
    boolean hasStayed(int site) {
        return moves.share(site) < Crossings.CLEARANCE;
    }

    /** Tells whether a move has taken a face of the background's boundary out of its plane. */
    boolean hasLeftBoundary(int tet, int face) {
        for (int position = 0; position < 3; position++) {
            int site = background.corner(tet, ElementType.TET.faceCorner(face, position));
            int target = target(site);
            if (target != site && !background.liesInPlane(tet, face, site, target)) {
                return true;
            }
        }
        return false;
    }
}
