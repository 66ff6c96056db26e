package dev.isolane.spark;

import dev.isolane.field.Solid;
import dev.isolane.mesh.CellBox;
import dev.isolane.mesh.GridMesher;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.Execution;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.TaskContext;

/** A mesher that runs a fault before each task's work. */
record Faulty(GridMesher mesher, Fault fault) implements GridMesher {
    interface Fault extends Serializable {
        void strike(TaskContext task);
    }

    @Override
    public Mesh mesh(Solid solid) {
        return mesher.mesh(solid);
    }

    @Override
    public Mesh mesh(Solid solid, CellBox box) {
        if (TaskContext.get() != null) {
            fault.strike(TaskContext.get());
        }
        return mesher.mesh(solid, box);
    }

    @Override
    public List<CellBox> split(Solid solid, int side) {
        return mesher.split(solid, side);
    }

    @Override
    public GridMesher execution(Execution chosen) {
        return new Faulty(mesher.execution(chosen), fault);
    }
}
