package dev.isolane.mesh.internal.stuffing.background;

import dev.isolane.mesh.Edges;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sampling.BoundarySets;
import dev.isolane.mesh.internal.sampling.Coarsening;
import dev.isolane.mesh.internal.sampling.WorldSampler;
import dev.isolane.mesh.internal.stuffing.clipping.Clipping;
import dev.isolane.mesh.internal.stuffing.clipping.CutEdges;
import dev.isolane.mesh.internal.stuffing.clipping.Sign;
import dev.isolane.mesh.internal.stuffing.clipping.Stuffing;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Meshes a solid on a given mesh of positive tets. */
public final class BackgroundMesher {
    static final String STAGE = "cutting tets";

    private final Mesh tets;
    private final Stuffing stuffing;
    private final Job job;
    private final Edges edges;
    private final WorldSampler field;

    public BackgroundMesher(Mesh tets, Stuffing stuffing, Job job) {
        this.tets = tets;
        this.stuffing = stuffing;
        this.job = job;
        edges = tets.topology(job.execution()).edges();
        field = new WorldSampler(stuffing.solid(), meanEdgeLength(), job.execution());
    }

    private double meanEdgeLength() {
        double sum = 0;
        for (int edge = 0; edge < edges.count(); edge++) {
            sum += tets.point(edges.lowerNode(edge))
                    .minus(tets.point(edges.higherNode(edge)))
                    .length();
        }
        return sum / Math.max(1, edges.count());
    }

    public WorldSampler field() {
        return field;
    }

    public Mesh mesh() {
        if (tets.elementCount() == 0) {
            return BoundarySets.attach(Mesh.of(new double[0], ElementType.TET, new int[0]), List.of(), job);
        }
        MeshBackground background =
                new MeshBackground(tets, field, stuffing.snap().orElse(Stuffing.DEFAULT_SNAP), job);
        byte[] signs = background.signs();
        Clipping clipping = new Clipping(background, stuffing.interpolation(skipsVoxels()));
        findCrossings(signs, clipping.edges);
        background.findSightLines(clipping.sightLines);
        IntArrayList onSurface = clipping.snap(
                IntArrayList.toList(IntStream.range(0, signs.length).filter(site -> signs[site] == Sign.ON)));
        BackgroundFill fill = new BackgroundFill(tets, background, clipping, edges);
        int allOn = Sign.pack(Sign.ON, Sign.ON, Sign.ON, Sign.ON);
        clipping.chooseAmong(
                IntArrayList.toList(IntStream.range(0, tets.elementCount()).filter(tet -> fill.signsOf(tet) == allOn)));
        clipping.mend(onSurface, site -> false);
        return fill.mesh(job);
    }

    private boolean skipsVoxels() {
        return Coarsening.skipsVoxels(stuffing.solid(), tets.point(tets.node(0, 0)), field.spacing());
    }

    private void findCrossings(byte[] signs, CutEdges crossings) {
        for (int edge = 0; edge < edges.count(); edge++) {
            int lower = edges.lowerNode(edge);
            int higher = edges.higherNode(edge);
            if (Sign.isCut(signs[lower], signs[higher])) {
                crossings.add(lower, higher);
            } else if (Sign.isCut(signs[higher], signs[lower])) {
                crossings.add(higher, lower);
            }
        }
    }
}
