package dev.isolane.mesh.internal.surface.signs;

import dev.isolane.mesh.internal.sampling.IndexBox;
import dev.isolane.mesh.internal.sampling.TileIndex;
import java.util.Objects;

/** The tiles that hold one sample, and its {@link TileIndex} in each: up to eight on a seam. One thread's scratch. */
public final class Holders {
    private static final int MOST = 8;

    private final SignTile[] tiles = new SignTile[MOST];
    private final int[] samples = new int[MOST];
    private int count;

    /** Moves to a sample that lies in no other tile. */
    public void within(SignTile signs, int sample) {
        tiles[0] = signs;
        samples[0] = sample;
        count = 1;
    }

    /** Moves to the sample with this {@link IndexBox#key}, whose tiles must all be present. */
    void find(long sample, SignTiles all) {
        count = 0;
        all.tiling.forEachKey(all.tiling.holdersOf(sample), key -> {
            tiles[count] = Objects.requireNonNull(all.get(key));
            samples[count] = tiles[count].indexOf(sample);
            count++;
        });
    }

    public int count() {
        return count;
    }

    public SignTile tile(int holder) {
        return tiles[holder];
    }

    public int sample(int holder) {
        return samples[holder];
    }
}
