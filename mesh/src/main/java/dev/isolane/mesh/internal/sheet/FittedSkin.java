package dev.isolane.mesh.internal.sheet;

import java.util.BitSet;

/**
 * The boundary of a fitted mesh, with the sheets that it lies on.
 *
 * @param triangles three nodes for each facet; until the mesh is improved, in the order of its face sets
 * @param patches the sheet of each facet
 * @param segments two nodes for each edge of a curve
 * @param curves the two sheets that meet in each of those, with a side of the bounds first
 * @param blendingFacets the facets near a line where their sheet passes into another without a crease
 * @param blendingSegments the segments near such a line
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
public record FittedSkin(
        Sheets sheets,
        int[] triangles,
        int[] patches,
        int[] segments,
        int[] curves,
        BitSet blendingFacets,
        BitSet blendingSegments) {}
