package dev.isolane.field.internal;

import dev.isolane.simd.internal.KernelChoice;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Evaluates tapes over blocks, each instruction only along the axes that it depends on. One thread's scratch. */
public final class BlockEvaluator {
    private final KernelChoice choice;
    private final Machine machine;
    private @Nullable Program latest;

    public BlockEvaluator(KernelChoice choice) {
        this.choice = choice;
        this.machine = new Machine(choice);
    }

    /** Returns what a sample of a block costs, in simple lane operations. */
    public long costOf(Tape tape) {
        return programOf(tape).cost(choice);
    }

    private Program programOf(Tape tape) {
        latest = Program.reusing(latest, tape, true);
        return latest;
    }

    /** Fills the block with the tape's first output. */
    public void evaluate(Tape tape, Block block) {
        Program program = programOf(tape);
        int width = block.stride();
        int rows = block.count(1);
        int layers = block.count(2);
        machine.load(program, Math.max(width * Math.max(rows, layers), rows * layers));

        machine.resize(width, rows, layers);
        for (int axis = 0; axis < 3; axis++) {
            System.arraycopy(block.coordinates(axis), 0, machine.register(axis), 0, block.count(axis));
        }
        // A user's function sees the padding too, so it repeats a point of the block.
        Arrays.fill(machine.register(0), block.count(0), width, block.coordinates(0)[block.count(0) - 1]);
        machine.runOnce(program);
        for (int layer = 0; layer < layers; layer++) {
            machine.runLayerInto(program, layer, block.layer(layer));
        }
    }
}
