"""springs.py FILE TOLERANCE scipy|pyamg: solves the file's K U = F to Isolane's backward error.

Neither library can stop by that measure, so a callback does. The time that the callback takes is left out of "seconds".
"""
import inspect
import sys
import time

import numpy as np
from dialogue import serve
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import LinearOperator, bicgstab

tolerance = float(sys.argv[2])
with open(sys.argv[1], "rb") as file:
    size, entries = map(int, np.fromfile(file, "<i4", 2))
    starts, rows = np.fromfile(file, "<i4", size + 1), np.fromfile(file, "<i4", entries)
    whole = csc_matrix((np.fromfile(file, "<f8", entries), rows, starts), (size, size)).tocsr()
    loads = np.fromfile(file, "<f8", 3 * size).reshape(size, 3).T.copy()

# The peer gets the held rows eliminated for nothing.
free = np.diff(whole.indptr) > 1
matrix = whole[free][:, free].tocsr()
weights = 1 / matrix.diagonal()
norm = (weights * (abs(whole) @ np.ones(size))[free]).max()


class Converged(Exception):
    pass


class Column:
    """Follows one right-hand side. It looks at every iteration within two digits of the goal, and at some before."""

    def __init__(self, load, stride):
        self.held = np.where(free, 0, load)
        self.load = (load - whole @ self.held)[free]
        self.largest_load = abs(weights * load[free]).max()
        self.stride, self.error, self.iterations, self.seconds, self.values = stride, 1.0, 0, 0.0, None

    def __call__(self, values):
        self.iterations += 1
        if self.error < 100 * tolerance or self.iterations % self.stride == 0:
            start = time.perf_counter()
            residual = abs(weights * (self.load - matrix @ values)).max()
            self.error = residual / (norm * max(abs(values).max(), abs(self.held).max()) + self.largest_load)
            self.values = values.copy()
            self.seconds += time.perf_counter() - start
            if self.error <= tolerance:
                raise Converged


def scipy_solver():
    """BiCGSTAB with Jacobi."""
    inverse_diagonal = 1 / matrix.diagonal()
    jacobi = LinearOperator(matrix.shape, lambda vector: inverse_diagonal * vector, dtype=float)
    never_stop = {"rtol" if "rtol" in inspect.signature(bicgstab).parameters else "tol": 0.0, "atol": 0.0}

    def iterate(column):
        values = None
        for _ in range(10):  # starts again after a breakdown
            values, _ = bicgstab(matrix, column.load, x0=values, M=jacobi, maxiter=2000, callback=column, **never_stop)

    return iterate


def pyamg_solver():
    """The fastest set-up that was found. K is so nearly symmetric that conjugate gradients converge.

    On a million nodes BiCGSTAB is as fast, symmetric sweeps take 1.1 times as long, and FGMRES or Ruge-Stuben 1.6 times.
    On an eighth of that, root-node aggregation takes 1.5 times as long and PyAMG's defaults twice.
    """
    import pyamg

    hierarchy = pyamg.smoothed_aggregation_solver(
        matrix,
        strength=[("symmetric", {"theta": 0.04}), ("symmetric", {"theta": 0.02})],
        smooth=("jacobi", {"weighting": "local", "omega": 1.6}),
        improve_candidates=None,
        presmoother=("gauss_seidel", {"sweep": "forward"}),
        postsmoother=("gauss_seidel", {"sweep": "backward"}),
        max_coarse=300,
        coarse_solver="splu")
    for level in hierarchy.levels[:-1]:  # Blocks of one entry are slower than plain rows.
        level.A, level.P, level.R = level.A.tocsr(), level.P.tocsr(), level.R.tocsr()
    cycle = hierarchy.aspreconditioner()
    return lambda column: pyamg.krylov.cg(matrix, column.load, tol=0.0, maxiter=200, M=cycle, callback=column)


def solve():
    prepare, stride = {"scipy": (scipy_solver, 10), "pyamg": (pyamg_solver, 1)}[sys.argv[3]]
    columns = [Column(load, stride) for load in loads]
    start = time.perf_counter()
    iterate = prepare()
    for column in columns:
        try:
            iterate(column)
            sys.exit(f"{sys.argv[3]} stopped at a residual of {column.error}")
        except Converged:
            pass
    return {
        "seconds": time.perf_counter() - start - sum(column.seconds for column in columns),
        "iterations": max(column.iterations for column in columns),
        "residual": max(column.error for column in columns),
        "length": np.linalg.norm([np.linalg.norm(part) for column in columns for part in (column.values, column.held)]),
    }


serve(solve, lambda facts: facts)
