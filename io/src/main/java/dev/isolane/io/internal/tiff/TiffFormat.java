package dev.isolane.io.internal.tiff;

import dev.isolane.field.Volume;
import dev.isolane.io.internal.Components;
import dev.isolane.io.internal.FileHead;
import dev.isolane.io.internal.Input;
import dev.isolane.io.internal.Reading;
import dev.isolane.io.internal.VolumeFormat;
import dev.isolane.io.internal.Voxels;
import dev.isolane.run.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a file of pages, or a folder of files of one page each. Column, row and page are x, y and z. */
public final class TiffFormat implements VolumeFormat {
    @Override
    public List<String> extensions() {
        return List.of(".tif", ".tiff");
    }

    @Override
    public boolean recognises(FileHead head) {
        return head.isFolder() || Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(head.bytes()::startsWith);
    }

    @Override
    public Volume read(Reading reading) {
        return Files.isDirectory(reading.path()) ? readFolder(reading) : readStack(reading);
    }

    private static Volume readStack(Reading reading) {
        Input input = reading.open();
        List<Directory> directories = Directory.readAll(input);
        Page first = new Page(directories.get(0));
        Stack stack = new Stack(directories.get(0), directories.size(), reading);
        // ImageJ describes only the first page of a large stack, and lets the others follow its data.
        boolean onlyFirstDescribed = directories.size() == 1 && first.isContiguous();
        if (stack.pageCount() != directories.size() && !onlyFirstDescribed) {
            throw input.error(
                    "the description counts " + stack.pageCount() + " pages, but there are " + directories.size());
        }
        int chosen = Components.of(input, (double) first.samples() * stack.channels(), stack.frames())
                .chosen(reading, input);
        Voxels voxels = first.newVoxels(reading, stack.frame(), stack.slices());
        for (int slice = 0; slice < stack.slices(); slice++) {
            int index = stack.page(chosen / first.samples(), slice);
            Page page = onlyFirstDescribed ? first : new Page(directories.get(index));
            page.requireLike(first);
            page.addTo(voxels, chosen % first.samples(), onlyFirstDescribed ? index : 0);
        }
        return voxels.volume();
    }

    private Volume readFolder(Reading reading) {
        List<Path> files = slices(reading.path());
        Input firstInput = reading.open(files.get(0));
        Directory directory = onlyPage(firstInput);
        Page first = new Page(directory);
        int chosen = Components.of(firstInput, first.samples(), 1).chosen(reading, firstInput);
        Voxels voxels = first.newVoxels(reading, new Stack(directory, 1, reading).frame(), files.size());
        for (Path file : files) {
            try (Input input = reading.open(file)) {
                Page page = new Page(onlyPage(input));
                page.requireLike(first);
                page.addTo(voxels, chosen, 0);
            }
        }
        return voxels.volume();
    }

    private static Directory onlyPage(Input input) {
        List<Directory> directories = Directory.readAll(input);
        if (directories.size() > 1) {
            throw input.error("a slice in a folder must have one page, not " + directories.size());
        }
        return directories.get(0);
    }

    private List<Path> slices(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file ->
                            isNamedBy(file) && !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(TiffFormat::numericKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException("the folder holds no .tif or .tiff slices");
            }
            return files;
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException("the folder cannot be read: " + failure.getMessage(), failure);
        }
    }

    /** Puts each number's length before it, so that scan9 sorts before scan10. */
    private static String numericKey(Path file) {
        return Pattern.compile("0*(\\d+)")
                .matcher(file.getFileName().toString().toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        String.format(Locale.ROOT, "%03d%s", number.group(1).length(), number.group(1)));
    }
}
