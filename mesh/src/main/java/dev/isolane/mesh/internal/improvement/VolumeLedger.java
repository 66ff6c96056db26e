package dev.isolane.mesh.internal.improvement;

import dev.isolane.mesh.internal.edit.EditMesh;
import dev.isolane.mesh.internal.edit.TouchedFacets;
import dev.isolane.mesh.internal.edit.Zone;
import dev.isolane.mesh.internal.shape.PieceVolumes;
import dev.isolane.mesh.internal.shape.Skin;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Holds the volume that each piece of the boundary encloses near what it was. The zones of a pass share out what a piece
 * may still gain or lose by how many of its facets they have, so the bound holds for all of them together.
 */
final class VolumeLedger {
    /** Changes are summed as whole multiples of this share, so that the order of the zones does not matter. */
    private static final double UNIT = 0x1p-40;

    /** One step is a large share of a piece with up to so many facets. Larger pieces get less, down to the next share. */
    private static final int SMALL_PIECE = 100;

    private static final double OF_LARGE_PIECE = 0.02;

    private final EditMesh mesh;
    private final Skin skin;
    private final PieceVolumes volumes;

    /** By how many units each piece has grown. */
    private final AtomicLongArray changes;

    private final long[] atStart;
    private final int[] facetCounts;
    private final int[] firstFacetCounts;

    VolumeLedger(EditMesh mesh, Job job) {
        this.mesh = mesh;
        this.skin = mesh.shape.skin();
        this.volumes = new PieceVolumes(skin.facets(), facet -> !skin.isInner(facet), job);
        this.changes = new AtomicLongArray(mesh.pieces.count());
        this.atStart = new long[changes.length()];
        this.facetCounts = new int[changes.length()];
        this.firstFacetCounts = new int[changes.length()];
        for (int facet = 0; facet < mesh.facets.firstCount(); facet++) {
            firstFacetCounts[mesh.pieces.pieceOf(facet)]++;
        }
    }

    void startPass(List<Zone> zones) {
        Arrays.setAll(atStart, changes::get);
        Arrays.fill(facetCounts, 0);
        zones.forEach(zone -> countFacets(zone, facetCounts));
    }

    private void countFacets(Zone zone, int[] counts) {
        for (int index = 0; index < zone.facets.size(); index++) {
            counts[mesh.pieces.pieceOf(mesh.facets.origin(zone.facets.getInt(index)))]++;
        }
    }

    /** What one zone does to the volumes. One thread's scratch. */
    final class Account {
        private final int[] ownFacets = new int[atStart.length];
        private final double[] own = new double[atStart.length];
        private final Int2DoubleOpenHashMap ofTrial = new Int2DoubleOpenHashMap(2);
        private final double mostChange;

        Account(double mostChange) {
            this.mostChange = mostChange;
        }

        /** Must be called before the zone is edited. */
        void open(Zone zone) {
            Arrays.fill(own, 0);
            Arrays.fill(ownFacets, 0);
            countFacets(zone, ownFacets);
        }

        /** Tells whether a trial leaves each piece within the zone's share, or at least brings it nearer. */
        boolean allows(TouchedFacets facets) {
            ofTrial.clear();
            if (facets.isEmpty()) {
                return true;
            }
            facets.forEachNew((origin, a, b, c) -> add(origin, volumes.shareOf(origin, a, b, c)));
            facets.forEachOld((origin, a, b, c) -> add(origin, -volumes.shareOf(origin, a, b, c)));
            for (int piece : ofTrial.keySet().toIntArray()) {
                double before = ifAllZonesDidSo(piece, own[piece]);
                double after = ifAllZonesDidSo(piece, own[piece] + ofTrial.get(piece));
                if (Math.abs(after) > Math.max(mostChangeOf(piece), Math.abs(before))) {
                    return false;
                }
            }
            return true;
        }

        /** Takes note that the last allowed trial was kept. */
        void commit() {
            for (int piece : ofTrial.keySet().toIntArray()) {
                own[piece] += ofTrial.get(piece);
            }
        }

        void close() {
            for (int piece = 0; piece < own.length; piece++) {
                if (own[piece] != 0) {
                    changes.addAndGet(piece, Math.round(own[piece] / UNIT));
                }
            }
        }

        private void add(int origin, double share) {
            if (!skin.isInner(origin)) {
                ofTrial.addTo(mesh.pieces.pieceOf(origin), share);
            }
        }

        private double mostChangeOf(int piece) {
            return Math.min(mostChange, Math.max(OF_LARGE_PIECE, mostChange * SMALL_PIECE / firstFacetCounts[piece]));
        }

        private double ifAllZonesDidSo(int piece, double change) {
            return UNIT * atStart[piece] + change * facetCounts[piece] / ownFacets[piece];
        }
    }
}
