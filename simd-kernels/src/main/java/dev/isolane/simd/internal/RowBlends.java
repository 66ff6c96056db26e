package dev.isolane.simd.internal;

/**
 * For each row of a result, the two rows that it lies between, and its share of the way from the first to the second.
 *
 * @param width the values in a row, which fill whole vectors
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RowBlends(int width, int[] firstRows, int[] secondRows, double[] shares) {}
