package dev.isolane.mesh.internal.edit;

import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/**
 * Runs a policy over a mesh on all threads. A pass sorts items of work into {@link Zone}s and edits each on its own. The
 * zones follow from the mesh alone, so the result is the same for any number of threads.
 */
public final class Passes {
    /** The slots that each zone gets beside those for its items. Any one trial fits into half of them. */
    static final int SPARE_TETS = 512;

    static final int SPARE_OTHERS = 64;

    private final EditMesh mesh;
    private final Policy policy;
    private final Job job;

    /** Editors hold scratch in the size of the mesh, so they serve pass after pass. */
    private final Queue<Seat> idle = new ConcurrentLinkedQueue<>();

    private int done;

    /** What is wanted of a mesh. Its items are numbers of its own choosing, such as those of tets or nodes. */
    public interface Policy {
        /** Returns a node that tells in which zone an item lies. */
        int nodeOf(int item);

        /** Returns how many simplices the work on an item may add on average. With 0, none can be added at all. */
        int growth();

        /** Tells whether each trial is tested for crossings. If not, the policy must test the result. */
        default boolean isGuarded() {
            return true;
        }

        /** Is called before each pass, once the mesh has the slots for it. */
        default void prepare(List<Zone> zones) {}

        /** Returns the work on one zone after another. What it does must not depend on the zones that it had before. */
        Consumer<Zone> workerFor(Editor editor);
    }

    private record Seat(Editor editor, Consumer<Zone> worker) {}

    public Passes(EditMesh mesh, Policy policy, Job job) {
        this.mesh = mesh;
        this.policy = policy;
        this.job = job;
    }

    /** Edits the items in about so many zones, and returns those that were left over. */
    public int[] run(int[] items, int zoneCount) {
        int[] nodes = Arrays.stream(items).map(policy::nodeOf).toArray();
        Zoning zoning = new Zoning(mesh.coordinates(), nodes, Math.max(1, zoneCount), done++);
        for (int index = 0; index < items.length; index++) {
            zoning.zoneOf(nodes[index]).items.add(items[index]);
        }
        if (policy.isGuarded()) {
            zoning.handOut(mesh.facets);
        }
        List<Zone> zones = new ArrayList<>(zoning.zones);
        // The largest start first, so that the threads end together.
        zones.sort(Comparator.comparingInt(zone -> -zone.items.size()));
        zones.forEach(this::lendSlots);
        mesh.grow();
        policy.prepare(zones);
        job.forEach(Job.UNREPORTED, zones.size(), index -> edit(zones.get(index)));
        IntArrayList leftOver = new IntArrayList();
        for (Zone zone : zoning.zones) {
            takeBackSlots(zone);
            leftOver.addAll(zone.leftOver);
        }
        return leftOver.toIntArray();
    }

    private void edit(Zone zone) {
        Seat seat = idle.poll();
        if (seat == null) {
            Editor editor = new Editor(mesh, policy.isGuarded());
            seat = new Seat(editor, policy.workerFor(editor));
        }
        seat.editor.enter(zone);
        seat.worker.accept(zone);
        idle.add(seat);
    }

    private void lendSlots(Zone zone) {
        if (policy.growth() > 0) {
            zone.borrow(mesh, Math.multiplyExact(policy.growth(), zone.items.size()));
        }
    }

    private void takeBackSlots(Zone zone) {
        mesh.tets.slots.takeBack(zone.spareTets);
        mesh.facets.slots.takeBack(zone.spareFacets);
        mesh.segments.slots.takeBack(zone.spareSegments);
        mesh.nodeSlots.takeBack(zone.spareNodes);
    }
}
