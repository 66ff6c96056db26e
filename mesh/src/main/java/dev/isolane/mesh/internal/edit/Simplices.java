package dev.isolane.mesh.internal.edit;

import dev.isolane.mesh.Adjacency;
import dev.isolane.mesh.Mesh;
import dev.isolane.run.internal.Job;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;

/**
 * The segments, facets or tets of a mesh under edit, with the <i>star</i> of each node: those that use it.
 *
 * <p>Each lives in a slot, which is used again after its removal, and has an origin: the one among the first that it
 * descends from. Only a {@link Trial} changes them.
 */
public final class Simplices {
    public static final int NONE = -1;

    private static final int[] EMPTY_STAR = {0};
    /** For each corner of a tet, the others in an order that keeps it positive when that corner comes first. */
    private static final int[] OTHER_CORNERS = {1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1};

    private static final int BLOCK = 1 << 13;

    /** Room in each first star, so that few need to grow. */
    private static final int SPARE_PLACES = 4;

    public final int corners;

    final Slots slots;
    private final int firstCount;

    /** The first corner of an empty slot is {@link #NONE}. */
    private int[] nodes;

    private int[] origins;

    /** For each node, the size of its star and then the members. */
    private int[][] stars;

    /** Copies the elements of a mesh that has no others. */
    Simplices(int corners, Mesh mesh, Job job) {
        this.corners = corners;
        this.firstCount = mesh.elementCount();
        this.slots = new Slots(firstCount);
        this.nodes = mesh.connectivity().clone();
        this.origins = new int[firstCount];
        this.stars = new int[mesh.nodeCount()][];
        Arrays.setAll(origins, simplex -> simplex);
        Arrays.fill(stars, EMPTY_STAR);
        if (firstCount > 0) {
            Adjacency users = mesh.topology(job.execution()).nodeElements();
            job.forRanges(Job.UNREPORTED, stars.length, BLOCK, (from, to) -> copyStars(users, from, to));
        }
    }

    private void copyStars(Adjacency users, int from, int to) {
        for (int node = from; node < to; node++) {
            int size = users.size(node);
            if (size > 0) {
                int[] star = new int[1 + size + SPARE_PLACES];
                star[0] = size;
                System.arraycopy(users.items(), users.start(node), star, 1, size);
                stars[node] = star;
            }
        }
    }

    /** Returns the number after that of the last slot. */
    public int slotCount() {
        return slots.count();
    }

    /** Returns how many there are, between passes. */
    public int count() {
        return slots.taken();
    }

    public int firstCount() {
        return firstCount;
    }

    public boolean isAlive(int simplex) {
        return nodes[corners * simplex] != NONE;
    }

    public int node(int simplex, int corner) {
        return nodes[corners * simplex + corner];
    }

    public int[] nodes(int simplex) {
        return Arrays.copyOfRange(nodes, corners * simplex, corners * (simplex + 1));
    }

    /** Returns the node that follows another in a facet, by one or two steps. */
    int nodeAfter(int facet, int node, int steps) {
        int first = nodes[3 * facet];
        int second = nodes[3 * facet + 1];
        int third = nodes[3 * facet + 2];
        int next = first == node ? second : second == node ? third : first;
        return steps == 1 ? next : first ^ second ^ third ^ node ^ next;
    }

    /** Returns a node of the face opposite a tet's corner. After that corner, the positions 0 to 2 give a positive tet. */
    public int nodeOpposite(int tet, int corner, int position) {
        return nodes[4 * tet + OTHER_CORNERS[3 * corner + position]];
    }

    public int origin(int simplex) {
        return origins[simplex];
    }

    /** Returns the position of a node in a simplex, or {@link #NONE}. */
    public int cornerOf(int simplex, int node) {
        for (int corner = 0; corner < corners; corner++) {
            if (node(simplex, corner) == node) {
                return corner;
            }
        }
        return NONE;
    }

    @SuppressWarnings("ShortCircuitBoolean") // The kernel's most frequent question, so it has no branch to mispredict.
    public boolean has(int simplex, int node) {
        int at = corners * simplex;

        return nodes[at] == node
                | nodes[at + 1] == node
                | nodes[at + corners - 2] == node
                | nodes[at + corners - 1] == node;
    }

    /** Returns a simplex's first node that is none of three, or {@link #NONE}, as a facet with a node twice can give. */
    public int nodeBesides(int simplex, int first, int second, int third) {
        for (int corner = 0; corner < corners; corner++) {
            int node = node(simplex, corner);
            if (node != first && node != second && node != third) {
                return node;
            }
        }
        return NONE;
    }

    /** Returns the size of a node's star. */
    public int degree(int node) {
        return stars[node][0];
    }

    /** Returns a member of a node's star, for an index below its {@link #degree}. Edits change the order. */
    public int around(int node, int index) {
        return stars[node][1 + index];
    }

    /** Returns a copy of a node's star. */
    public int[] star(int node) {
        return Arrays.copyOfRange(stars[node], 1, 1 + degree(node));
    }

    /** Fills a list with those that use both nodes. */
    public void collect(int node, int other, IntArrayList found) {
        found.clear();
        int[] star = stars[node];
        for (int place = 1; place <= star[0]; place++) {
            if (has(star[place], other)) {
                found.add(star[place]);
            }
        }
    }

    public boolean joins(int node, int other) {
        return find(node, other, other, NONE) != NONE;
    }

    /** Returns one that uses three nodes and is not the one left out, or {@link #NONE}. */
    public int find(int first, int second, int third, int leftOut) {
        int[] star = stars[first];
        for (int place = 1; place <= star[0]; place++) {
            int simplex = star[place];
            if (has(simplex, second) && has(simplex, third) && simplex != leftOut) {
                return simplex;
            }
        }
        return NONE;
    }

    /** Returns a number above those of all nodes. */
    int nodeLimit() {
        return stars.length;
    }

    /** Makes the arrays fit the slots, which only happens between passes. */
    void grow(int nodeCount) {
        int oldNodes = nodes.length;
        origins = IntArrays.grow(origins, slots.count());
        nodes = IntArrays.ensureCapacity(nodes, Math.multiplyExact(corners, origins.length));
        Arrays.fill(nodes, oldNodes, nodes.length, NONE);
        int oldStars = stars.length;
        stars = ObjectArrays.grow(stars, nodeCount);
        Arrays.fill(stars, oldStars, stars.length, EMPTY_STAR);
    }

    void fill(int slot, int origin, int[] simplexNodes) {
        System.arraycopy(simplexNodes, 0, nodes, corners * slot, corners);
        origins[slot] = origin;
        for (int corner = 0; corner < corners; corner++) {
            link(slot, simplexNodes[corner]);
        }
    }

    void empty(int slot) {
        for (int corner = 0; corner < corners; corner++) {
            unlink(slot, node(slot, corner));
        }
        nodes[corners * slot] = NONE;
    }

    /** Takes back the emptying of a slot that has not been filled since. */
    void refill(int slot, int firstNode) {
        nodes[corners * slot] = firstNode;
        for (int corner = 0; corner < corners; corner++) {
            link(slot, node(slot, corner));
        }
    }

    void exchange(int simplex, int node, int substitute) {
        nodes[corners * simplex + cornerOf(simplex, node)] = substitute;
        unlink(simplex, node);
        link(simplex, substitute);
    }

    private void link(int simplex, int node) {
        int[] star = stars[node];
        if (star[0] + 1 == star.length) {
            star = Arrays.copyOf(star, star.length + star.length / 2 + SPARE_PLACES);
            stars[node] = star;
        }
        star[++star[0]] = simplex;
    }

    private void unlink(int simplex, int node) {
        int[] star = stars[node];
        int place = star[0];
        while (star[place] != simplex) {
            place--;
        }
        star[place] = star[star[0]--];
    }
}
