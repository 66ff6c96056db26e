package dev.isolane.mesh.internal.cut;

import dev.isolane.field.Frame;
import dev.isolane.field.Vec3;
import dev.isolane.field.internal.Expr;
import dev.isolane.field.internal.Face;
import dev.isolane.field.internal.FaceSplitter;
import dev.isolane.field.internal.Range;
import dev.isolane.mesh.Mesh;
import dev.isolane.mesh.internal.sheet.PartSheets;
import dev.isolane.mesh.internal.sheet.Sheets;
import dev.isolane.mesh.internal.spatial.Faceted;
import dev.isolane.mesh.internal.util.Boxes;
import dev.isolane.run.internal.Job;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the region of a solid, and adds its sheets. */
record RegionBuilder(Sheets sheets, Range[] box, double featureDegrees, Job job)
        implements FaceSplitter.Builder<Region> {
    Region build(Expr excess) {
        return FaceSplitter.split(excess, sheets.spacing(), box, this);
    }

    @Override
    public Region face(Face face) {
        job.checkCancelled(Cut.STAGE);
        FaceRegion region = FaceRegion.of(face.within(box), sheets);
        Face.Call call = face.call();
        if (call == null || !(call.leaf().source() instanceof Faceted part)) {
            return region;
        }
        Frame slopes = slopesOf(call);
        if (slopes == null) {
            return region;
        }
        sheets.setStandIn(region.sheet);
        boolean turned = call.negated() != slopes.determinant() < 0;
        return new PartRegion(
                region, PartSheets.of(placed(part.facets(), slopes), turned, featureDegrees, sheets, job));
    }

    @Override
    public Region intersection(List<Region> parts) {
        return new JoinedRegion(Region.Verdict.OUTSIDE, parts);
    }

    @Override
    public Region union(List<Region> parts) {
        return new JoinedRegion(Region.Verdict.INSIDE, parts);
    }

    /** Returns where a part is read at the middle of the bounds and how that changes along each axis, unless it is flat. */
    private @Nullable Frame slopesOf(Face.Call call) {
        double[][] rows = call.point().stream().map(sheets::atCentre).toArray(double[][]::new);
        Vec3[] columns = new Vec3[4];
        Arrays.setAll(columns, column -> new Vec3(rows[0][column], rows[1][column], rows[2][column]));
        double determinant = columns[1].dot(columns[2].cross(columns[3]));
        boolean regular = determinant != 0 && Double.isFinite(determinant) && columns[0].isFinite();
        return regular ? new Frame(columns[0], columns[1], columns[2], columns[3]) : null;
    }

    private Mesh placed(Mesh facets, Frame slopes) {
        if (slopes.equals(Frame.of(sheets.centre(), new Vec3(1, 1, 1)))) {
            return facets;
        }
        double[] xyz = new double[facets.coordinates().length];
        Arrays.setAll(xyz, at -> sheets.centre().get(at % 3) + Boxes.stepsTo(facets.point(at / 3), slopes, at % 3));
        return facets.withCoordinates(xyz);
    }
}
