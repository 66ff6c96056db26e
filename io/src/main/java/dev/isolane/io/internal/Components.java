package dev.isolane.io.internal;

import java.util.OptionalInt;

/**
 * The values that a file has for each voxel, of which a volume takes one.
 *
 * @param channels how many lie side by side, as the colours of a pixel do
 * @param frames how many whole volumes follow each other, as in a time series
 */
public record Components(int channels, int frames) {
    public static final Components ONE = new Components(1, 1);

    /** Takes counts from a header. */
    public static Components of(Input header, double channels, double frames) {
        if (channels < 1 || frames < 1 || channels * frames > Integer.MAX_VALUE) {
            throw header.error("a voxel cannot have " + (long) channels + " channels and " + (long) frames + " frames");
        }
        return new Components((int) channels, (int) frames);
    }

    /** Returns the user's choice, which counts channels fastest, or refuses a file that needs one. */
    public int chosen(Reading reading, Input header) {
        OptionalInt choice = reading.component();
        int count = channels * frames;
        if (choice.isEmpty() && count > 1) {
            String colour = "a colour (color) or vector picture with " + channels + " channels";
            String series = "a time series or stack of " + frames + " volumes";
            String what = frames == 1 ? colour : channels == 1 ? series : series + ", each " + colour;
            throw header.error("this is " + what + "; pick one component, from 0 to " + (count - 1));
        }
        if (choice.orElse(0) >= count) {
            throw header.error(
                    "there is no component " + choice.orElse(0) + ": the file has " + count + ", counted from 0");
        }
        return choice.orElse(0);
    }
}
