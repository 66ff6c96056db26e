package dev.isolane.io.internal.vtk;

import dev.isolane.field.Grid;
import dev.isolane.field.SampleType;
import dev.isolane.field.Volume;
import dev.isolane.io.internal.Components;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.HeaderFields;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.SampleBytes;
import dev.isolane.io.internal.VolumeFormat;
import dev.isolane.io.internal.Voxels;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** VTK's XML format for images. Reads the active scalars or else the first array, of the points or else the cells. */
public final class VtiFormat implements VolumeFormat {
    @Override
    public List<String> extensions() {
        return List.of(".vti");
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.shows("<VTKFile\\s[^>]*[\"']ImageData");
    }

    @Override
    public Volume read(Reading reading) {
        XmlElement root = XmlOutline.read(reading.openText());
        XmlArrays arrays = new XmlArrays(root);
        XmlElement image = root.child("ImageData");
        XmlElement piece = image.child("Piece");
        boolean ofCells = numeric(piece, false).isEmpty();
        XmlElement array = chosen(piece, ofCells);
        List<String> names = Stream.concat(numeric(piece, false).stream(), numeric(piece, true).stream())
                .map(found -> found.attribute("Name", ""))
                .toList();
        ImageGeometry.warnOfChoice(reading, array.attribute("Name", ""), names);
        if (image.all("Piece").size() > 1) {
            return assembled(image, ofCells, arrays, reading);
        }
        Grid grid = geometry(image, piece.get("Extent")).grid(ofCells, root.input());
        return samples(array, grid, arrays, reading).volume();
    }

    private static List<XmlElement> numeric(XmlElement piece, boolean ofCells) {
        return piece.arraysIn(ofCells ? "CellData" : "PointData").stream()
                .filter(array -> XmlArrays.typeOf(array).isPresent())
                .toList();
    }

    private static XmlElement chosen(XmlElement piece, boolean ofCells) {
        List<XmlElement> candidates = numeric(piece, ofCells);
        if (candidates.isEmpty()) {
            throw piece.error("the image has no array of numbers");
        }
        String active = piece.child(ofCells ? "CellData" : "PointData").attribute("Scalars", "");
        return candidates.stream()
                .filter(array -> array.attribute("Name", "").equals(active))
                .findFirst()
                .orElse(candidates.get(0));
    }

    private static ImageGeometry geometry(XmlElement image, HeaderFields.Field extent) {
        ImageGeometry geometry = new ImageGeometry();
        long[] ends = extent.integers(6);
        Arrays.setAll(geometry.firstIndex, axis -> ends[2 * axis]);
        Arrays.setAll(geometry.pointCounts, axis -> ends[2 * axis + 1] - ends[2 * axis] + 1);
        image.find("Origin").ifPresent(field -> geometry.origin = field.reals(3));
        image.find("Spacing").ifPresent(field -> geometry.spacing = field.reals(3));
        image.find("Direction").ifPresent(field -> geometry.direction = field.reals(9));
        return geometry;
    }

    private static Voxels samples(XmlElement array, Grid grid, XmlArrays arrays, Reading reading) {
        Components components = new Components(XmlArrays.components(array), 1);
        Voxels voxels =
                new Voxels(reading, array.input(), grid, XmlArrays.numberType(array), arrays.order(), components);
        return arrays.read(array, grid.nodeCount() * components.channels(), (input, numbers) -> {
            if (XmlArrays.isText(array)) {
                voxels.addText(input, numbers);
            } else {
                voxels.add(input);
            }
            return voxels;
        });
    }

    /** Copies the pieces, row by row, into the whole extent. */
    private static Volume assembled(XmlElement image, boolean ofCells, XmlArrays arrays, Reading reading) {
        ImageGeometry whole = geometry(image, image.get("WholeExtent"));
        Grid grid = whole.grid(ofCells, image.input());
        SampleType type = XmlArrays.numberType(chosen(image.child("Piece"), ofCells));
        int size = type.bytes();
        int length = image.input().arrayLength(grid.nodeCount() * size, 0, 1, "bytes of samples in several pieces");
        ByteBuffer all = ByteBuffer.allocate(length).order(arrays.order());
        BitSet covered = new BitSet();
        for (XmlElement piece : image.all("Piece")) {
            ImageGeometry part = geometry(image, piece.get("Extent"));
            Grid box = part.grid(ofCells, image.input());
            long[] corner = new long[3];
            Arrays.setAll(corner, axis -> part.firstIndex[axis] - whole.firstIndex[axis]);
            boolean inside = IntStream.range(0, 3)
                    .allMatch(axis -> corner[axis] >= 0 && corner[axis] + box.nodes(axis) <= grid.nodes(axis));
            if (!inside || XmlArrays.numberType(chosen(piece, ofCells)) != type) {
                throw piece.error("the piece lies outside the whole extent, or has another type than the first");
            }
            SampleBytes source =
                    samples(chosen(piece, ofCells), box, arrays, reading).bytes();
            for (int row = 0; row < box.nodes(1) * box.nodes(2); row++) {
                long j = corner[1] + row % box.nodes(1);
                long k = corner[2] + row / box.nodes(1);
                int first = (int) ((k * grid.nodes(1) + j) * grid.nodes(0) + corner[0]);
                source.copyTo((long) row * box.nodes(0) * size, all, first * size, box.nodes(0) * size);
                covered.set(first, first + box.nodes(0));
            }
        }
        if (covered.cardinality() != grid.nodeCount()) {
            throw image.error("the pieces do not fill the whole extent");
        }
        return Volume.of(grid, type, List.of(all));
    }
}
