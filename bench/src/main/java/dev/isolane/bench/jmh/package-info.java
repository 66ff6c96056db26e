/** JMH baselines. {@code bench/compare} runs them on two commits. A new one extends {@code Baseline}. */
@NullMarked
package dev.isolane.bench.jmh;

import org.jspecify.annotations.NullMarked;
