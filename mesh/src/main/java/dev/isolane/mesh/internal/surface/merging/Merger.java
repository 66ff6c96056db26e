package dev.isolane.mesh.internal.surface.merging;

import dev.isolane.field.Vec3;
import dev.isolane.mesh.internal.sampling.Crossings;
import dev.isolane.mesh.internal.surface.Recipe;
import dev.isolane.mesh.internal.surface.Rounds;
import dev.isolane.mesh.internal.surface.TileNode;
import dev.isolane.mesh.internal.surface.signs.TileSurface;
import dev.isolane.mesh.internal.util.Xyz;
import dev.isolane.mesh.internal.util.collect.Marks;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Merges the crossings around the samples of one tile, sample by sample. A merge that would harm the mesh is left out. It
 * changes the cells next to the tile too. One thread's scratch.
 */
final class Merger {
    private static final int NONE = -1;

    /** Where the crossings around a sample merge. */
    enum Target {
        /** At the sample, for those that lie at it. */
        SAMPLE,

        /** At the nearest of them, if that is within the snap. */
        NEAREST_CROSSING
    }

    private final RawSurface surface;
    private final Recipe recipe;
    private final Target target;
    private final Surroundings surroundings;
    private final Group group;
    private final Collapse collapse;
    private final Marks samples = new Marks();
    private int[] positions = IntArrays.EMPTY_ARRAY;

    Merger(RawSurface surface, Recipe recipe, Target target) {
        this.surface = surface;
        this.recipe = recipe;
        this.target = target;
        this.surroundings = new Surroundings(surface, recipe.snap());
        this.group = new Group(surface, surroundings);
        this.collapse = new Collapse(surface, surroundings, group, target == Target.NEAREST_CROSSING);
    }

    /** Merges around each sample to which one of the tile's own crossings is near. */
    void mergeIn(RawSurface.Part part, Job job) {
        long[] candidates = samplesWithin(target == Target.SAMPLE ? Crossings.CLEARANCE : recipe.snap(), part);
        if (candidates.length > 0) {
            surroundings.moveTo(part.signs.tile);
            Rounds.tryEach(candidates, job, sample -> tryMerge(part, (int) sample));
        }
    }

    private long[] samplesWithin(double reach, RawSurface.Part part) {
        TileSurface own = part.signs.surface;
        int count = listNearEnds(own.fractions(), own.nodeCount(), reach);
        samples.clear();
        for (int listed = 0; listed < count; listed++) {
            int position = positions[listed];
            int node = own.nodes()[position];
            if (TileNode.direction(node) != 0 && Tags.mayMerge(surface.tags[part.firstNode + position])) {
                samples.add(TileNode.nearerEnd(node, own.fractions()[position]));
            }
        }
        long[] found = new long[samples.size()];
        Arrays.setAll(found, samples::get);
        return found;
    }

    private int listNearEnds(double[] fractions, int count, double reach) {
        positions = IntArrays.grow(positions, count, 0);
        int size = 0;
        for (int position = 0; position < count; position++) {
            positions[size] = position;
            // Counted by sign bits, since no processor could predict a branch here.
            long nearStart = Double.doubleToRawLongBits(fractions[position] - reach);
            long nearEnd = Double.doubleToRawLongBits(1 - reach - fractions[position]);
            size += (int) ((nearStart | nearEnd) >>> (Long.SIZE - 1));
        }
        return size;
    }

    /** Returns false if the crossings at a sample cannot merge as things stand. */
    private boolean tryMerge(RawSurface.Part part, int sample) {
        int slot = Surroundings.slotOf(sample);
        int ofSample = Tags.ofSample(sample, part.signs.tile.samples);
        Vec3 place = part.signs.placeOf(sample);
        if (target == Target.SAMPLE) {
            group.gather(slot, ofSample | Tags.AT_SAMPLE);
            return group.size() == 0 || mergeAtSample(place, slot, part.spareNode);
        }
        group.gather(slot, ofSample);
        return mergeAtNearestCrossing(place, slot);
    }

    private boolean mergeAtSample(Vec3 sample, int slot, int spareNode) {
        Xyz.put(surface.places, spareNode, sample);
        if (!collapse.tryInto(group.node(0), spareNode, slot, recipe.cap() || sidesOf(sample) == 0)) {
            return false;
        }
        surface.tags[group.node(0)] = Tags.MOVED;
        return true;
    }

    private boolean mergeAtNearestCrossing(Vec3 sample, int slot) {
        boolean onBounds = sidesOf(sample) != 0;
        int nearest = nearestCrossing(sample, onBounds ? sidesOfGroup() : 0);
        if (nearest == NONE) {
            return true;
        }
        // A lone crossing stays where it is, and needs no test.
        if (group.size() > 1 && !collapse.tryInto(nearest, nearest, slot, recipe.cap() || !onBounds)) {
            return false;
        }
        surface.tags[nearest] = Tags.SNAPPED;
        return true;
    }

    /** Returns a bit for each side of the grid in which a place lies. */
    private int sidesOf(Vec3 place) {
        return sidesAt(0, place.x()) | sidesAt(1, place.y()) | sidesAt(2, place.z());
    }

    private int sidesAt(int axis, double index) {
        return (index == 0 ? 1 : index == surface.grid.cells(axis) ? 2 : 0) << (2 * axis);
    }

    private int sidesOfGroup() {
        int sides = 0;
        for (int member = 0; member < group.size(); member++) {
            sides |= sidesOf(Xyz.point(surface.places, group.node(member)));
        }
        return sides;
    }

    /** Returns the nearest crossing within the snap that lies in some sides of the grid, so that none of them is left. */
    private int nearestCrossing(Vec3 sample, int sides) {
        int nearest = NONE;
        double least = recipe.snap();
        for (int member = 0; member < group.size(); member++) {
            int node = group.node(member);
            double share = shareOfEdge(Xyz.point(surface.places, node).minus(sample));
            // A cap's node at the sample is no crossing.
            if (share < least && share > 0 && (sides == 0 || sidesOf(Xyz.point(surface.places, node)) == sides)) {
                least = share;
                nearest = node;
            }
        }
        return nearest;
    }

    private static double shareOfEdge(Vec3 step) {
        return Math.max(Math.abs(step.x()), Math.max(Math.abs(step.y()), Math.abs(step.z())));
    }
}
