package dev.isolane.io.internal.vtk;

import dev.isolane.io.internal.Coordinates;
import dev.isolane.io.internal.DataArrays;
import dev.isolane.io.internal.ElementList;
import dev.isolane.io.internal.NodeOrder;
import dev.isolane.io.internal.Reading;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.access.TrustedMesh;
import dev.isolane.run.BadInputException;
import dev.isolane.run.internal.Job;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** What a piece of a VTK file holds, in XML or in the legacy form, and the way from there to a mesh. */
final class Dataset {
    private static final int BLOCK = 1 << 18;
    private static final int[] BY_ROWS = {0, 1, 3, 2, 4, 5, 7, 6};
    private static final int[] BY_ROWS_FLAT = {0, 1, 3, 2};

    final Map<String, DataArray> pointData = new LinkedHashMap<>();
    final Map<String, DataArray> cellData = new LinkedHashMap<>();

    double[] points = {};
    Cells cells = Cells.NONE;

    /** Enters an array under a name that is not yet taken. */
    static void put(Map<String, DataArray> data, String name, DataArray array) {
        String free = name;
        for (int copy = 2; data.containsKey(free); copy++) {
            free = name + "_" + copy;
        }
        data.put(free, array);
    }

    Mesh toMesh(Reading reading) {
        Optional<ElementType> plainType = plainType(reading.job());
        Mesh mesh;
        if (plainType.isPresent()) {
            reading.job()
                    .forRanges(
                            Job.UNREPORTED,
                            points.length,
                            BLOCK,
                            (from, to) -> Coordinates.requireFinite(points, from, to));
            // The mesh's own check is slower, but names the element at fault.
            mesh = usesOnlyKnownNodes(reading.job())
                    ? TrustedMesh.of(points, plainType.get(), cells.nodes())
                    : Mesh.of(points, plainType.get(), cells.nodes());
        } else {
            ElementList elements = translate(reading);
            mesh = elements.toMesh(points, reading);
            Wedges.orient(mesh, reading);
            int[] sourceCells = elements.records();
            cellData.replaceAll((name, array) -> array.select(sourceCells));
        }
        return DataArrays.attach(mesh, pointData, cellData);
    }

    private boolean usesOnlyKnownNodes(Job job) {
        int[] nodes = cells.nodes();
        int last = points.length / 3 - 1;
        AtomicInteger signs = new AtomicInteger();
        job.forRanges(
                Job.UNREPORTED,
                nodes.length,
                BLOCK,
                (from, to) -> signs.accumulateAndGet(signIfOutside(nodes, from, to, last), Math::min));
        return signs.get() >= 0;
    }

    private static int signIfOutside(int[] nodes, int from, int to, int last) {
        int bits = 0;
        for (int at = from; at < to; at++) {
            bits |= nodes[at] | (last - nodes[at]);
        }
        return bits;
    }

    /** Returns the type of all cells, if there is one whose connectivity can be taken as it stands. */
    private Optional<ElementType> plainType(Job job) {
        if (cells.count() == 0) {
            return Optional.empty();
        }
        int size = cells.ends()[0];
        AtomicInteger differences = new AtomicInteger();
        job.forRanges(
                Job.UNREPORTED,
                cells.count(),
                BLOCK,
                (from, to) -> differences.accumulateAndGet(cells.differencesFromFirst(from, to), (a, b) -> a | b));
        ElementType type = differences.get() == 0 ? CellTypes.typeOf(cells.codes()[0], size) : null;
        return Optional.ofNullable(type)
                .filter(found -> found.nodeCount() == size && NodeOrder.VTK_MIRRORED_WEDGES.keeps(found));
    }

    private ElementList translate(Reading reading) {
        ElementList elements = new ElementList();
        int withoutExtent = 0;
        int reduced = 0;
        for (int cell = 0; cell < cells.count(); cell++) {
            reading.poll(cell);
            int from = cells.start(cell);
            int size = cells.ends()[cell] - from;
            if (size < 0 || cells.ends()[cell] > cells.nodes().length) {
                throw new BadInputException("the offsets are out of order at cell " + cell);
            }
            int before = elements.size();
            ElementType type = CellTypes.typeOf(cells.codes()[cell], size);
            if (type == null) {
                addComposite(elements, cell, from, size);
            } else {
                elements.add(type, cells.nodes(), from, NodeOrder.VTK_MIRRORED_WEDGES.positions(type));
                reduced += size > type.nodeCount() ? 1 : 0;
            }
            withoutExtent += elements.size() == before ? 1 : 0;
            elements.endRecord();
        }
        if (withoutExtent > 0) {
            reading.warn(withoutExtent + " vertex or empty cells are left out");
        }
        reading.warnOfInnerNodes(reduced);
        return elements;
    }

    private void addComposite(ElementList elements, int cell, int from, int size) {
        int code = cells.codes()[cell];
        int[] nodes = cells.nodes();
        if (code == CellTypes.POLYLINE) {
            elements.addPolyline(nodes, from, size);
        } else if (code == CellTypes.STRIP) {
            elements.addStrip(nodes, from, size);
        } else if (code == CellTypes.POLYGON) {
            elements.addPolygon(nodes, from, size);
        } else if (code == CellTypes.PIXEL && size == 4) {
            elements.add(ElementType.QUAD, nodes, from, BY_ROWS_FLAT);
        } else if (code == CellTypes.VOXEL && size == 8) {
            elements.add(ElementType.HEX, nodes, from, BY_ROWS);
        } else if (code > CellTypes.POLYVERTEX) {
            throw new BadInputException("cell " + cell + " has VTK type " + code + " with " + size
                    + " nodes, which is no linear or quadratic element");
        }
    }
}
