package dev.isolane.field.internal;

import dev.isolane.simd.internal.FieldKernels;
import dev.isolane.simd.internal.KernelChoice;
import dev.isolane.simd.internal.LaneFunction;
import dev.isolane.simd.internal.OutOfLine;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** One thread's registers, on which it runs programs over a block of samples, layer by layer. */
final class Machine {
    private double[][] registers = new double[0][];
    private double[] scalars = new double[0];
    private int capacity;
    private final int[] sizes = new int[3];
    private final Workspace workspace;
    private FieldKernels kernels = FieldKernels.TWINS.scalar();
    private int layer;

    /** The registers of the step in hand. */
    private final double[][] inputs = new double[Op.MAX_ARITY][];

    private final double[][] outputs = new double[2][];

    /** The separable calls of the block in hand. */
    private final IdentityHashMap<Step, Leaf.Layers> begunCalls = new IdentityHashMap<>(0);

    Machine(KernelChoice choice) {
        workspace = new Workspace(choice);
    }

    /** Makes room for a program, with at least this many numbers in each register. */
    void load(Program program, int length) {
        int needed = FieldKernels.padded(length) + FieldKernels.PADDING;
        if (needed > capacity) {
            capacity = needed;
            registers = new double[0][];
        }
        int present = registers.length;
        if (program.registerCount > present) {
            registers = Arrays.copyOf(registers, program.registerCount);
            for (int register = present; register < registers.length; register++) {
                registers[register] = new double[capacity];
            }
        }
        scalars = Arrays.copyOf(program.tape.constants, program.tape.size);
        workspace.spacing = program.tape.spacing;
        workspace.cost = program.cost(workspace.choice);
    }

    void resize(int width, int rows, int layers) {
        sizes[0] = width;
        sizes[1] = rows;
        sizes[2] = layers;
    }

    double[] register(int number) {
        return registers[number];
    }

    void runOnce(Program program) {
        layer = 0;
        begunCalls.clear();
        runAll(program.once);
    }

    void runLayer(Program program, int index) {
        layer = index;
        for (int[] pair : program.layerScalars) {
            scalars[pair[0]] = registers[pair[1]][index];
        }
        runAll(program.eachLayer);
    }

    private void runAll(List<Step> steps) {
        kernels = workspace.select(FieldKernels.TWINS, sizes[0] * sizes[1]);
        OutOfLine.run(() -> {
            for (int step = 0; step < steps.size(); step++) {
                run(steps.get(step));
            }
        });
    }

    /** Runs a layer whose first output goes straight into the given array. */
    void runLayerInto(Program program, int index, double[] values) {
        int result = program.results[0];
        double[] own = registers[result];
        registers[result] = values;
        try {
            runLayer(program, index);
        } finally {
            registers[result] = own;
        }
    }

    private void run(Step step) {
        int across = sizes[Integer.numberOfTrailingZeros(step.axes)];
        int down = rowsOf(step.axes);
        int count = across * down;
        double[] out = registers[step.outputs[0]];
        switch (step.kind) {
            case ARRAYS -> onArrays(step, out, count);
            case WITH_SCALAR -> withScalar(step.op, input(step, 0), scalars[step.scalar], out, count);
            case MULTIPLY_ADD -> kernels.multiplyAdd(input(step, 0), input(step, 1), input(step, 2), out, count);
            case MULTIPLY_SCALAR_ADD ->
                kernels.multiplyAdd(input(step, 0), scalars[step.scalar], input(step, 1), out, count);
            case ADD_TWO_MULTIPLES ->
                kernels.addTwoMultiples(inputs(step), scalars[step.scalar], scalars[step.secondScalar], out, count);
            case COMBINE -> kernels.combine(inputs(step), scalars[step.scalar], scalars[step.secondScalar], out, count);
            case FUNCTION -> applyFunction(step, count);
            case SEPARABLE_CALL -> callOnLayer(step, out);
            case FILL -> Arrays.fill(out, 0, count, scalars[step.scalar]);
            case REPEAT -> kernels.repeatRow(input(step, 0), layer * across, out, across, down);
            case SPREAD -> kernels.spreadColumn(input(step, 0), layer * down, out, across, down);
            case COPY -> System.arraycopy(input(step, 0), 0, out, 0, count);
        }
    }

    private int rowsOf(int axes) {
        return switch (axes) {
            case Axes.XY, Axes.ALL -> sizes[1];
            case Axes.XZ, Axes.YZ -> sizes[2];
            default -> 1;
        };
    }

    private double[] input(Step step, int position) {
        return registers[step.inputs[position]];
    }

    private double[][] inputs(Step step) {
        for (int position = 0; position < step.inputs.length; position++) {
            inputs[position] = input(step, position);
        }
        return inputs;
    }

    private void withScalar(Op op, double[] a, double scalar, double[] out, int count) {
        switch (op) {
            case ADD -> kernels.add(a, scalar, out, count);
            case SUBTRACT -> kernels.subtract(scalar, a, out, count);
            case MULTIPLY -> kernels.multiply(a, scalar, out, count);
            case DIVIDE -> kernels.divide(a, scalar, out, count);
            case MIN -> kernels.min(a, scalar, out, count);
            case MAX -> kernels.max(a, scalar, out, count);
            default -> throw new IllegalStateException(op + " has no scalar form");
        }
    }

    private void onArrays(Step step, double[] out, int count) {
        double[] a = input(step, 0);
        double[] b = input(step, Math.min(1, step.inputs.length - 1));
        switch (step.op) {
            case ADD -> kernels.add(a, b, out, count);
            case SUBTRACT -> kernels.subtract(a, b, out, count);
            case MULTIPLY, SQUARE -> kernels.multiply(a, b, out, count);
            case DIVIDE -> kernels.divide(a, b, out, count);
            case MIN -> kernels.min(a, b, out, count);
            case MAX -> kernels.max(a, b, out, count);
            case ABS -> kernels.abs(a, out, count);
            case SQRT -> kernels.sqrt(a, out, count);
            case FLOOR -> kernels.floor(a, out, count);
            case SELECT -> kernels.select(inputs(step), out, count);
            case CALL -> Objects.requireNonNull(step.leaf).evaluate(inputs(step), count, workspace, out);
            default -> throw new IllegalStateException(step.op + " has no simple kernel");
        }
    }

    private void applyFunction(Step step, int count) {
        LaneFunction function = Objects.requireNonNull(step.function);
        outputs[0] = registers[step.outputs[0]];
        outputs[1] = registers[step.outputs[1]];
        workspace.select(function.twins, count).apply(function, inputs(step), outputs, count);
    }

    private void callOnLayer(Step step, double[] out) {
        Leaf.Layers layers = begunCalls.get(step);
        if (layers == null) {
            layers = Objects.requireNonNull(step.leaf).onGrid(inputs(step), sizes, workspace);
            begunCalls.put(step, layers);
        }
        layers.evaluate(layer, out);
    }
}
