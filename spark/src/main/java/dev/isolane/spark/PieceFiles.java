package dev.isolane.spark;

import java.nio.file.Path;
import java.util.List;

/**
 * What a job has written.
 *
 * @param paths the VTU files that the index lists
 * @param elementCount the elements of all pieces together
 */
public record PieceFiles(List<Path> paths, long elementCount) {
    public PieceFiles {
        paths = List.copyOf(paths);
    }
}
