package dev.isolane.mesh.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.isolane.mesh.ElementType;
import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelsTest {
    @Test
    void regionsNumberTheCombinationsOfLabelsAndSets() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            int count = 1 + random.nextInt(12);
            int[] lines = IntStream.range(0, 2 * count).map(at -> at % 2).toArray();
            Mesh mesh = Mesh.of(new double[] {0, 0, 0, 1, 0, 0}, ElementType.LINE, lines);
            String[] combinations = new String[count];
            Arrays.fill(combinations, "");
            for (int set = random.nextInt(4); set > 0; set--) {
                int[] members = random.ints(random.nextInt(2 * count), 0, count).toArray();
                mesh = mesh.withElementSets(Map.of("set" + set, members));
                for (int member : IntStream.of(members).distinct().toArray()) {
                    combinations[member] += " in " + set;
                }
            }
            List<Labels> labels = new ArrayList<>(List.of(Labels.NONE));
            for (int array = random.nextInt(3); array > 0; array--) {
                long[] values = random.longs(count, -1, 2)
                        .map(value -> value * Long.MAX_VALUE)
                        .toArray();
                labels.add(Labels.of(mesh, values));
                for (int element = 0; element < count; element++) {
                    combinations[element] += " is " + values[element];
                }
            }
            Labels regions = Labels.regionsOf(mesh, labels);
            Map<String, Integer> expected = new HashMap<>();
            for (int element = 0; element < count; element++) {
                expected.putIfAbsent(combinations[element], expected.size());
                assertThat((int) regions.valueOf(element)).isEqualTo(expected.get(combinations[element]));
            }
        }
    }
}
