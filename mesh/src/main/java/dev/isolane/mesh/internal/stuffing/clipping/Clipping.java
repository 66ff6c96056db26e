package dev.isolane.mesh.internal.stuffing.clipping;

import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.sampling.Interpolation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * The steps from a sampled background to final signs and cuts, in the order of its methods. One thread's scratch.
 *
 * <p>The boundary is a manifold around every inside site and every cut, because all tets there are kept. Only a site on
 * the surface can be pinched. Cutting such a site off leaves the link of every other site as it was, so one round mends
 * them all. Undoing its snap instead could pinch a neighbour, and so on across the grid.
 */
public final class Clipping {
    /** The share of each edge that goes with a pinched site: enough for the tets around the notch to keep their shape. */
    private static final double NOTCH = 0.3;

    /** The caller lists the edges from inside to outside here. In the end they are the edges that hold a node. */
    public final CutEdges edges = new CutEdges();

    /**
     * The caller may list lines from inside to outside here that are no edges. They only show a site to be on the
     * level, where rounding has put it just off a crease that none of its edges crosses.
     */
    public final CutEdges sightLines = new CutEdges();

    private final Background background;
    private final byte[] signs;
    private final Interpolation interpolation;
    private final Snapping snapping;
    private final Links links;
    private SurfaceTets surfaceTets;

    /** Receives the faces of the mesh's boundary. */
    public interface FaceSink {
        /** The side of a face that is not on the background's boundary. */
        int SURFACE = BoundarySets.SURFACE;

        void add(int side, int element, int face);
    }

    public Clipping(Background background, Interpolation interpolation) {
        this.background = background;
        this.signs = background.signs();
        this.interpolation = interpolation;
        this.snapping = new Snapping(background);
        this.links = new Links(background);
        this.surfaceTets = new SurfaceTets(background, snapping, new IntArrayList());
    }

    /** Finds the crossings and snaps to them. Returns all sites that are now on the surface. */
    public IntArrayList snap(IntArrayList onLevel) {
        edges.locate(interpolation, background);
        sightLines.locate(interpolation, background);
        IntArrayList onSurface = snapping.snap(onLevel, edges, sightLines);
        edges.retainCrossing(signs);
        return onSurface;
    }

    /** Returns those to keep of the tets with all corners on the surface. */
    public IntArrayList chooseAmong(IntArrayList tetsOnSurface) {
        surfaceTets = new SurfaceTets(background, snapping, tetsOnSurface);
        return surfaceTets.kept();
    }

    public boolean isPinched(int site) {
        return links.judge(site, surfaceTets) == Links.Verdict.PINCHED;
    }

    /** Tells whether any part of a tet is kept. */
    public boolean isKept(int tet) {
        for (int corner = 0; corner < 4; corner++) {
            if (signs[background.corner(tet, corner)] == Sign.INSIDE) {
                return true;
            }
        }
        return surfaceTets.isKept(tet);
    }

    /** Puts the unused ones of some sites on the surface outside, and cuts off the pinched ones and any others given. */
    public void mend(IntArrayList onSurface, IntPredicate alsoCutOff) {
        IntArrayList unused = new IntArrayList();
        IntArrayList pinched = new IntArrayList();
        for (int index = 0; index < onSurface.size(); index++) {
            int site = onSurface.getInt(index);
            Links.Verdict verdict = links.judge(site, surfaceTets);
            if (verdict == Links.Verdict.UNUSED) {
                unused.add(site);
            } else if (verdict == Links.Verdict.PINCHED || alsoCutOff.test(site)) {
                pinched.add(site);
            }
        }
        unused.forEach(site -> signs[site] = Sign.OUTSIDE);
        pinched.forEach(site -> signs[site] = Sign.PINCHED);
        pinched.forEach(this::cutOff);
    }

    private void cutOff(int site) {
        Star star = background.star(site);
        boolean[] joined = new boolean[star.steps.length];
        for (int corner = 0; corner < star.corners.length; corner++) {
            joined[star.corners[corner]] |= isKept(star.tet(site, corner / 3));
        }
        for (int index = 0; index < joined.length; index++) {
            int neighbour = site + star.steps[index];
            if (joined[index] && Sign.isKept(signs[neighbour])) {
                edges.add(neighbour, site, 1 - NOTCH);
            }
        }
    }

    public double siteCoordinate(int site, int axis) {
        return snapping.coordinate(site, axis);
    }

    /** Returns the neighbour towards which a site has moved, or else the site itself. */
    public int snapTarget(int site) {
        return snapping.target(site);
    }

    public double cutCoordinate(int edge, int axis) {
        double start = snapping.coordinate(edges.inner(edge), axis);
        return start + Crossings.cleared(edges.fraction(edge)) * (snapping.coordinate(edges.outer(edge), axis) - start);
    }

    /**
     * Reports the boundary faces of the elements that fill a kept tet.
     *
     * @param outer whether the tet may have a face on the background's boundary
     */
    public void findFaces(int tet, Stencil stencil, int firstElement, boolean outer, FaceSink sink) {
        report(stencil.cutFaces, FaceSink.SURFACE, firstElement, sink);
        for (int faces = outer ? Stencil.ALL_FACES : stencil.facesOnSurface; faces != 0; faces &= faces - 1) {
            int face = Integer.numberOfTrailingZeros(faces);
            int side = outer ? background.side(tet, face) : Background.INNER;
            if (side != Background.INNER) {
                boolean hasLeft = (stencil.facesOnSurface >> face & 1) != 0 && snapping.hasLeftBoundary(tet, face);
                report(stencil.facesIn[face], hasLeft ? FaceSink.SURFACE : side, firstElement, sink);
            } else if ((stencil.facesOnSurface >> face & 1) != 0 && !isKeptAcross(tet, face)) {
                report(stencil.facesIn[face], FaceSink.SURFACE, firstElement, sink);
            }
        }
    }

    private boolean isKeptAcross(int tet, int face) {
        int sign = signs[background.opposite(tet, face)];
        return sign == Sign.INSIDE || (sign != Sign.OUTSIDE && surfaceTets.isKept(background.neighbour(tet, face)));
    }

    private static void report(int[] faces, int side, int firstElement, FaceSink sink) {
        for (int face : faces) {
            sink.add(side, firstElement + (face >> 2), face & 3);
        }
    }
}
