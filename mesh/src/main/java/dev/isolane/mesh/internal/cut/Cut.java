package dev.isolane.mesh.internal.cut;

import dev.isolane.mesh.internal.edit.Simplices;
import dev.isolane.mesh.internal.util.collect.Buckets;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Cuts a lattice along the sheets of a solid, until each tet lies inside or outside. Only the tets whose side depends on a
 * sheet are cut along it, so a sheet reaches about one tet beyond its face.
 */
final class Cut {
    static final String STAGE = "cutting";

    /** Snaps move nodes into sheets that had passed them by, so there are a few rounds. Only the first ones snap. */
    private static final int ROUNDS = 6;

    private static final int SNAPPING_ROUNDS = 3;

    /** Refinement ends once the lattice has so many tets beyond this multiple of its first. */
    static final int MOST_ADDED_TETS = 4_000_000;

    private static final int MOST_GROWTH = 16;

    final CutMesh mesh;

    private final List<Blocks.Block> blocks;
    private final Int2DoubleMap sizes;
    private final Job job;
    private final Finding[] findings;
    private boolean[] inside = new boolean[0];

    /** What a block's tets ask for. Demands and contacts are pairs of a node and a sheet. */
    private record Finding(int[] coarseTets, int[] demands, int[] contacts) {}

    /** Takes the longest edge that cut tets may have within some tets of the lattice. */
    Cut(CutMesh mesh, List<Blocks.Block> blocks, Int2DoubleMap sizes, Job job) {
        this.sizes = sizes;
        this.mesh = mesh;
        this.blocks = blocks;
        this.job = job;
        this.findings = new Finding[blocks.size()];
        mesh.changed.set(0, blocks.size());
    }

    Cut run() {
        do {
            survey(TetSides.Phase.REFINING);
        } while (mesh.tets.slotCount() < MOST_ADDED_TETS + MOST_GROWTH * (long) mesh.tets.firstCount()
                && Bisection.halve(mesh, all(Finding::coarseTets), job));
        if (markBlocks(Finding::coarseTets)) {
            survey(TetSides.Phase.CUTTING);
        }
        SheetCutter cutter = new SheetCutter(mesh, job);
        for (int round = 0; round < ROUNDS && takeDemands(cutter); round++) {
            cutter.cutAll(round < SNAPPING_ROUNDS);
            survey(TetSides.Phase.CUTTING);
        }
        markBlocks(Finding::demands);
        survey(TetSides.Phase.JUDGING);
        return this;
    }

    /** Splits an edge of the finished cut. Each half of a tet stays on its side. */
    void split(int from, int to, double share) {
        int[] ends = mesh.mesh.images.ofEdge(from, to);
        int middle = mesh.split(from, to, share);
        inside = BooleanArrays.grow(inside, mesh.tets.slotCount());
        int[] middles = middle == Simplices.NONE ? new int[0] : mesh.mesh.images.of(middle);
        IntArrayList halves = new IntArrayList();
        for (int image = 0; image < middles.length; image++) {
            int node = middles[image];
            int far = ends[2 * image + 1];
            // The half at the start of the edge has kept the tet's slot.
            mesh.tets.collect(node, far, halves);
            for (int half : halves) {
                int left = mesh.tets.nodeBesides(half, node, far, far);
                inside[half] = inside[mesh.tets.find(node, left, mesh.tets.nodeBesides(half, node, far, left), half)];
            }
        }
    }

    boolean isInside(int tet) {
        return tet != Simplices.NONE && tet < inside.length && inside[tet];
    }

    boolean touchesOutside(int node) {
        for (int index = 0; index < mesh.tets.degree(node); index++) {
            if (!inside[mesh.tets.around(node, index)]) {
                return true;
            }
        }
        return mesh.rim.get(node);
    }

    void remove(int tet) {
        inside[tet] = false;
    }

    private boolean takeDemands(SheetCutter cutter) {
        int[] demands = all(Finding::demands);
        for (int at = 0; at < demands.length; at += 2) {
            cutter.demand(demands[at], demands[at + 1]);
        }
        markBlocks(Finding::demands);
        return demands.length > 0;
    }

    /** Takes the blocks that ask for something as changed, and tells whether there are any. */
    private boolean markBlocks(Function<Finding, int[]> requests) {
        IntStream.range(0, findings.length)
                .filter(block -> requests.apply(findings[block]).length > 0)
                .forEach(mesh.changed::set);
        return !mesh.changed.isEmpty();
    }

    private int[] all(Function<Finding, int[]> part) {
        IntArrayList joined = new IntArrayList();
        for (Finding finding : findings) {
            joined.addElements(joined.size(), part.apply(finding));
        }
        return joined.toIntArray();
    }

    /** Judges the tets of the blocks that have changed. */
    private void survey(TetSides.Phase phase) {
        int[] changed = mesh.changed.stream().toArray();
        if (changed.length == 0) {
            return;
        }
        int[] blockOfTet = new int[mesh.tets.slotCount()];
        for (int tet = 0; tet < blockOfTet.length; tet++) {
            blockOfTet[tet] =
                    mesh.tets.isAlive(tet) && mesh.changed.get(mesh.blockOf(tet)) ? mesh.blockOf(tet) : Simplices.NONE;
        }
        Buckets tets = Buckets.of(blockOfTet, blocks.size(), Job.UNREPORTED, job);
        inside = BooleanArrays.grow(inside, blockOfTet.length);
        job.forEach(STAGE, changed.length, () -> new TetSides(mesh, phase), (sides, index) -> {
            int block = changed[index];
            int[] own = Arrays.copyOfRange(tets.items(), tets.start(block), tets.end(block));
            findings[block] = survey(blocks.get(block).region(), own, sides);
        });
        mesh.changed.clear();
        for (int block : changed) {
            int[] contacts = findings[block].contacts;
            for (int at = 0; at < contacts.length; at += 2) {
                mesh.on.add(contacts[at], contacts[at + 1]);
            }
        }
    }

    private Finding survey(Region region, int[] tets, TetSides sides) {
        IntArrayList coarse = new IntArrayList();
        LongSet demands = new LongLinkedOpenHashSet();
        sides.load(region instanceof Region.Verdict ? new int[0] : tets);
        for (int index = 0; index < tets.length; index++) {
            if (region instanceof Region.Verdict) {
                inside[tets[index]] = region == Region.Verdict.INSIDE;
                continue;
            }
            sides.select(index);
            inside[tets[index]] = region.judge(sides) == Region.Verdict.INSIDE;
            sides.demandIfGrazing();
            if (!sizes.isEmpty() && !sides.demands.isEmpty()) {
                sides.demandIfLongerThan(sizes.get(mesh.tets.origin(tets[index])));
            }
            for (int at = 0; at < sides.demands.size(); at++) {
                int sheet = sides.demands.getInt(at);
                if (sheet == TetSides.HALVING) {
                    coarse.add(tets[index]);
                }
                for (int corner = 0; sheet != TetSides.HALVING && corner < 4; corner++) {
                    demands.add((long) mesh.tets.node(tets[index], corner) << Integer.SIZE | sheet);
                }
            }
        }
        IntArrayList pairs = new IntArrayList(2 * demands.size());
        demands.forEach((long demand) -> {
            pairs.add((int) (demand >> Integer.SIZE));
            pairs.add((int) demand);
        });
        return new Finding(coarse.toIntArray(), pairs.toIntArray(), sides.contacts.toIntArray());
    }
}
