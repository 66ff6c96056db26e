package dev.isolane.mesh.convert;

import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.util.Lineage;
import dev.isolane.run.BadInputException;
import dev.isolane.run.Execution;
import dev.isolane.run.internal.Job;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Splits any mix of volume elements into positive tets that fill the same space, in linear time and memory.
 *
 * <p>With the default methods the tets conform for any node numbering and no node is added, because each quad is cut
 * from its lowest node (Dompierre, Labbe, Vallet and Camarero 1999). Methods that add centres share them between
 * neighbours, and conform among themselves. {@link SplitResult#isConforming()} tells for any choice.
 *
 * <p>Data and sets carry over, to added nodes as in {@link OrderConverter#toQuadratic()}. Quadratic elements split by
 * their corners. Surface and line elements that lie on volume elements have no children, and their sets become face
 * sets and node sets. Instances are immutable and thread-safe.
 */
public final class TetSplitter {
    private final WedgeSplit wedges;
    private final HexSplit hexes;
    private final PyramidSplit pyramids;
    private final Execution execution;

    private TetSplitter(WedgeSplit wedges, HexSplit hexes, PyramidSplit pyramids, Execution execution) {
        this.wedges = wedges;
        this.hexes = hexes;
        this.pyramids = pyramids;
        this.execution = execution;
    }

    /** Returns the splitter with the conforming method for each type. */
    public static TetSplitter defaults() {
        return new TetSplitter(
                WedgeSplit.CONFORMING, HexSplit.CONFORMING, PyramidSplit.CONFORMING, Execution.allCores());
    }

    /** Chooses how wedges are split. */
    public TetSplitter wedges(WedgeSplit method) {
        return new TetSplitter(method, hexes, pyramids, execution);
    }

    /** Chooses how hexes are split. */
    public TetSplitter hexes(HexSplit method) {
        return new TetSplitter(wedges, method, pyramids, execution);
    }

    /** Chooses how pyramids are split. */
    public TetSplitter pyramids(PyramidSplit method) {
        return new TetSplitter(wedges, hexes, method, execution);
    }

    /** Sets the threads, progress and cancellation. The default is all cores. */
    public TetSplitter execution(Execution execution) {
        return new TetSplitter(wedges, hexes, pyramids, execution);
    }

    /**
     * Splits a mesh.
     *
     * @throws BadInputException naming the first element that is flat, too warped, folded over a neighbour, or a
     *     surface or line element that stands free
     */
    public SplitResult split(Mesh mesh) {
        Mesh linear = OrderConverter.toLinear().execution(execution).convert(mesh);
        Markers markers = new Markers(linear, execution);
        Mesh source = markers.asSets();
        try (Job job = Job.start(execution)) {
            SplitPlan plan = new SplitPlan(source, new SplitMethods(wedges, hexes, pyramids), markers, job);
            Lineage lineage = plan.lineage();
            Map<String, FaceSet> faceSets = new LinkedHashMap<>();
            source.faceSets().forEach((name, faces) -> faceSets.put(name, plan.childFaces(faces)));
            Mesh tets = lineage.carryElements(source, plan.tets(job)).withFaceSets(faceSets);
            return new SplitResult(tets, lineage, conformsAlways() ? 0 : plan.mismatchedFaces(tets, job));
        }
    }

    private boolean conformsAlways() {
        return wedges == WedgeSplit.CONFORMING && hexes == HexSplit.CONFORMING && pyramids == PyramidSplit.CONFORMING;
    }
}
