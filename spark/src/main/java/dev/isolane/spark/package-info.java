/** Meshes the tiles of a grid as Apache Spark tasks. {@link dev.isolane.spark.SparkMesher} is the entry point. */
@NullMarked
package dev.isolane.spark;

import org.jspecify.annotations.NullMarked;
