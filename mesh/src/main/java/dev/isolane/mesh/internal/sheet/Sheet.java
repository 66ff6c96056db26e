package dev.isolane.mesh.internal.sheet;

/** A surface that reaches beyond the face which lies in it, as the zero level of a function. Any thread may use it. */
public sealed interface Sheet permits PlaneSheet, FormulaSheet, TriangleSheet {
    /** One thread's scratch. */
    interface Evaluator {
        /** Writes the values and the three slopes at some points, which are given as an array for each axis. */
        void evaluate(double[][] points, int count, double[][] results);
    }

    Evaluator newEvaluator();
}
