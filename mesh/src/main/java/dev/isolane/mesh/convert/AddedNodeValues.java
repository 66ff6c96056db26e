package dev.isolane.mesh.convert;

import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.FaceSet;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Extends node data and node sets to {@link AddedNodes}. */
final class AddedNodeValues {
    private final Mesh source;
    private final AddedNodes added;
    private final Job job;
    private final int total;
    private boolean[] onBoundary = {};

    private AddedNodeValues(Mesh source, AddedNodes added, Job job) {
        this.source = source;
        this.added = added;
        this.job = job;
        this.total = source.nodeCount() + added.count();
    }

    /** Gives the target, which has the old and the added nodes, the node data and node sets of the source. */
    static Mesh carry(Mesh source, AddedNodes added, Mesh target, Job job) {
        AddedNodeValues values = new AddedNodeValues(source, added, job);
        Map<String, int[]> sets = new LinkedHashMap<>();
        source.nodeSets().forEach((name, members) -> sets.put(name, values.extendSet(name, members)));
        Mesh result = target.withNodeSets(sets);
        for (Map.Entry<String, DataArray> data : source.nodeData().entrySet()) {
            result = result.withNodeData(data.getKey(), values.extendData(data.getValue()));
        }
        return result;
    }

    /** Integers are labels or numbers of things, and their mean would mean nothing. */
    private DataArray extendData(DataArray data) {
        if (added.count() == 0) {
            return data;
        }
        return data.isInteger()
                ? data.select(IntStream.range(0, total).map(added::lowestSource).toArray())
                : DataArray.of(data.components(), added.extend(data.components(), data.doubles()));
    }

    private int[] extendSet(String name, int[] members) {
        if (added.count() == 0 || members.length == 0) {
            return members;
        }
        job.checkCancelled(Job.UNREPORTED);
        boolean[] isMember = new boolean[source.nodeCount()];
        for (int member : members) {
            isMember[member] = true;
        }
        IntPredicate holds = node -> isMember[node];
        IntPredicate allowed = allowedNodes(name, members);
        IntArrayList all = new IntArrayList(members);
        for (int node = source.nodeCount(); node < total; node++) {
            if (isMember[added.lowestSource(node)] && allowed.test(node) && added.allSourcesMatch(node, holds)) {
                all.add(node);
            }
        }
        return all.toIntArray();
    }

    /** An edge between two nodes of a surface may run through the solid, and then its middle is not on the surface. */
    private IntPredicate allowedNodes(String name, int[] members) {
        FaceSet ownFaces = source.faceSets().get(name + "_FACES");
        if (ownFaces != null) {
            boolean[] onFaces = nodesOn(ownFaces);
            return node -> onFaces[node];
        }
        if (source.dimension() < 3 || members.length == source.nodeCount()) {
            return node -> true;
        }
        if (onBoundary.length == 0) {
            onBoundary = nodesOn(source.topology(job.execution()).boundaryFaces());
        }
        IntPredicate outer = node -> onBoundary[node];
        return Arrays.stream(members).allMatch(outer) ? outer : node -> true;
    }

    private boolean[] nodesOn(FaceSet faces) {
        boolean[] marks = new boolean[total];
        for (int index = 0; index < faces.count(); index++) {
            job.poll(Job.UNREPORTED, index);
            added.markFace(faces.element(index), faces.face(index), marks);
        }
        return marks;
    }
}
