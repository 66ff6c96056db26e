package dev.isolane.mesh.internal.surface;

import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import java.util.BitSet;

/** A surface whose nodes and triangles are counted and numbered, so that it can be written into arrays of exact size. */
public interface Assembly {
    Mesh fill(Job job);

    /** Returns the nodes that lie within a cap, away from the field's surface. */
    BitSet capNodes();

    /** Returns the global id of each node, for a surface in which nothing has merged. */
    long[] nodeIds();
}
