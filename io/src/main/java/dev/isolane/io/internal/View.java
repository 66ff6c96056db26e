package dev.isolane.io.internal;

import dev.isolane.field.Vec3;
import dev.isolane.run.BadInputException;

/**
 * From where a picture shows a mesh.
 *
 * @param toViewer the direction from the mesh to the viewer
 * @param up a direction that points upwards in the picture
 */
public record View(Vec3 toViewer, Vec3 up) {
    public View {
        double area = toViewer.cross(up).length();
        if (!(area > 0) || Double.isInfinite(area)) {
            throw new BadInputException(
                    "a view needs two finite directions that are not parallel, not " + toViewer + " and " + up);
        }
    }
}
