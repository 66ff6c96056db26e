package dev.isolane.io.internal.obj;

import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.LegalNames;
import dev.isolane.io.internal.Memberships;
import dev.isolane.io.internal.MeshFormat;
import dev.isolane.io.internal.Output;
import dev.isolane.io.internal.OutputFormat;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.Surfaces;
import dev.isolane.io.internal.Writing;
import dev.isolane.mesh.DataArray;
import dev.isolane.mesh.Mesh;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Wavefront OBJ: polygons and lines, with node normals, and groups as element sets. */
public final class ObjFormat implements MeshFormat, OutputFormat {
    static final String NO_GROUP = "default";

    @Override
    public List<String> extensions() {
        return List.of(".obj");
    }

    /** OBJ has no mark, and is known by its name alone. */
    @Override
    public boolean recognises(FileHead head) {
        return false;
    }

    @Override
    public Mesh read(Reading reading) {
        return new ObjReader(reading).read();
    }

    @Override
    public void write(Mesh mesh, Output output, Writing writing) {
        Mesh surface = Surfaces.of(mesh, writing);
        Optional<DataArray> normals =
                Optional.ofNullable(surface.nodeData().get(Surfaces.NORMAL)).filter(data -> data.components() == 3);
        List<String> data = new ArrayList<>(surface.nodeData().keySet());
        normals.ifPresent(kept -> data.remove(Surfaces.NORMAL));
        data.addAll(surface.elementData().keySet());
        writing.dropped("data arrays", data);
        writing.dropped("node sets", surface.nodeSets().keySet());
        output.expect(60L * surface.nodeCount() + 24L * surface.elementCount());
        output.text("# Isolane\n");
        writeTriples("v ", surface.coordinates(), output);
        normals.ifPresent(kept -> writeTriples("vn ", kept.doubles(), output));
        writeElements(surface, normals.isPresent(), output, writing);
    }

    private static void writeTriples(String keyword, double[] values, Output output) {
        for (int at = 0; at < values.length; at += 3) {
            output.text(keyword).text(values[at]).text(' ').text(values[at + 1]);
            output.text(' ').text(values[at + 2]).text('\n');
        }
    }

    private static void writeElements(Mesh surface, boolean withNormals, Output output, Writing writing) {
        UnaryOperator<String> legal = name -> name.replaceAll("[\\s\\p{Cc}#\\\\]", "_");
        LegalNames legalNames = new LegalNames(writing, Byte.MAX_VALUE, legal, new HashSet<>(Set.of(NO_GROUP)));
        List<String> names = new ArrayList<>();
        Memberships groups = new Memberships(surface.elementCount());
        surface.elementSets().forEach((name, members) -> {
            groups.add(names.size(), members);
            names.add(legalNames.of(name));
        });
        int current = 0;
        for (int element = 0; element < surface.elementCount(); element++) {
            if (groups.classOf(element) != current) {
                current = groups.classOf(element);
                String list =
                        groups.setsOf(current).intStream().mapToObj(names::get).collect(Collectors.joining(" "));
                output.text("g " + (list.isEmpty() ? NO_GROUP : list) + "\n");
            }
            for (int[] facet : Surfaces.facets(surface.type(element))) {
                output.text(facet.length == 2 ? 'l' : 'f');
                for (int position : facet) {
                    long number = surface.node(element, position) + 1L;
                    output.text(' ').text(number);
                    if (withNormals && facet.length > 2) {
                        output.text("//").text(number);
                    }
                }
                output.text('\n');
            }
        }
    }
}
