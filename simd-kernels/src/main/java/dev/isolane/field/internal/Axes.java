package dev.isolane.field.internal;

/** Sets of the axes that a value depends on, as bits. A value is computed once for each point of just those axes. */
final class Axes {
    static final int NONE = 0;
    static final int X = 1;
    static final int Y = 2;
    static final int Z = 4;
    static final int XY = X | Y;
    static final int XZ = X | Z;
    static final int YZ = Y | Z;
    static final int ALL = X | Y | Z;
    static final int COUNT = ALL + 1;

    private Axes() {}
}
