package dev.isolane.field;

import dev.isolane.run.BadInputException;
import java.io.Serializable;

/**
 * Places grid indices in the world: node (i, j, k) lies at {@code origin + i*stepI + j*stepJ + k*stepK}.
 *
 * <p>The steps may be oblique or mirrored, but must span space.
 */
public record Frame(Vec3 origin, Vec3 stepI, Vec3 stepJ, Vec3 stepK) implements Serializable {
    /** The least volume of a cell, as a share of that of a right-angled cell with the same sides. */
    private static final double FLATTEST = 1e-9;

    public Frame {
        double volume = Math.abs(stepI.cross(stepJ).dot(stepK));
        double rightAngled = stepI.length() * stepJ.length() * stepK.length();
        if (!origin.isFinite() || !(volume > FLATTEST * rightAngled)) {
            throw new BadInputException("a frame needs a finite origin and three steps that span space, not the origin "
                    + origin + " and the steps " + stepI + ", " + stepJ + ", " + stepK);
        }
    }

    /** Returns the frame whose steps run along the world's axes. */
    public static Frame of(Vec3 origin, Vec3 spacing) {
        return new Frame(origin, new Vec3(spacing.x(), 0, 0), new Vec3(0, spacing.y(), 0), new Vec3(0, 0, spacing.z()));
    }

    /** Returns the step of the index 0, 1 or 2. */
    public Vec3 step(int axis) {
        return switch (axis) {
            case 0 -> stepI;
            case 1 -> stepJ;
            case 2 -> stepK;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    /** Returns the volume of one cell, which is negative if the frame is mirrored. */
    public double determinant() {
        return stepI.cross(stepJ).dot(stepK);
    }

    /** Tells whether i, j and k run along x, y and z, in either direction. */
    public boolean isAxisAligned() {
        return stepI.y() == 0 && stepI.z() == 0 && stepJ.x() == 0 && stepJ.z() == 0 && stepK.x() == 0 && stepK.y() == 0;
    }
}
