"""What every peer shares: the dialogue with Peer.java, formulas in NumPy, and Flying Edges."""
import ast
import functools
import os
import sys
import time

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D, vtkMassProperties

# Only answers go down the pipe; whatever else a library prints goes to standard error.
answers = os.fdopen(os.dup(1), "w", buffering=1)
os.dup2(2, 1)


def serve(work, facts):
    """Answers "time" with the seconds that work() takes, and a fact's name with facts(latest result)[name]."""
    result = known = None
    print("ready", file=answers)
    for request in map(str.strip, sys.stdin):
        if request == "time":
            result = known = None  # freed first, so that the allocator can reuse its pages
            start = time.perf_counter()
            result = work()
            print(time.perf_counter() - start, file=answers)
        else:
            known = known or facts(result)
            print(float(known[request]), file=answers)


def reusing(operation, temporary, other):
    """Writes into the temporary where it has the result's shape. NumPy does not do so itself when it broadcasts."""
    fits = isinstance(temporary, np.ndarray) and np.broadcast_shapes(temporary.shape, np.shape(other)) == temporary.shape
    return operation(temporary, other, out=temporary if fits else None)


class ReuseTemporaries(ast.NodeTransformer):
    OPERATIONS = {ast.Add: "add", ast.Sub: "subtract", ast.Mult: "multiply"}

    def visit_BinOp(self, node):
        reusable = isinstance(node.left, (ast.BinOp, ast.Call)) and type(node.op) in self.OPERATIONS
        self.generic_visit(node)
        if not reusable:
            return node
        operation = ast.Name(self.OPERATIONS[type(node.op)], ast.Load())
        return ast.Call(ast.Name("reusing", ast.Load()), [operation, node.left, node.right], [])


def compiled(formula):
    """Returns f(x, y, z) for a formula of plain arithmetic, in which each definition is computed once."""
    *definitions, result = formula.replace("^", "**").split(";")
    lines = ["def f(x, y, z):", *(f" {line.strip()}" for line in definitions), f" return {result}"]
    names = {name: getattr(np, name) for name in "sin cos tan tanh sqrt abs exp log hypot floor mod pi".split()}
    names.update(asin=np.arcsin, acos=np.arccos, atan=np.arctan, atan2=np.arctan2)
    names.update(reusing=reusing, add=np.add, subtract=np.subtract, multiply=np.multiply)
    names.update(tau=2 * np.pi, min=lambda *values: functools.reduce(np.minimum, values),
                 max=lambda *values: functools.reduce(np.maximum, values))
    tree = ast.fix_missing_locations(ReuseTemporaries().visit(ast.parse("\n".join(lines))))
    exec(compile(tree, "formula", "exec"), names)
    return names["f"]


def axes(samples):
    """Returns x, y and z over the unit cube, shaped to broadcast with x fastest."""
    line = np.linspace(0, 1, samples)
    return line[None, None, :], line[None, :, None], line[:, None, None]


def image_of(values):
    """Wraps samples over the unit cube for VTK, without a copy."""
    image = vtkImageData()
    image.SetDimensions(values.shape[::-1])
    image.SetSpacing([1 / (count - 1) for count in values.shape[::-1]])
    image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
    return image


def flying_edges(values, level=0.0):
    contour = vtkFlyingEdges3D()
    contour.SetInputData(image_of(values))
    contour.SetValue(0, level)
    contour.ComputeNormalsOff()
    contour.ComputeGradientsOff()
    contour.ComputeScalarsOff()
    contour.Update()
    return contour.GetOutput()


def surface_facts(surface):
    mass = vtkMassProperties()
    mass.SetInputData(surface)
    return {"triangles": surface.GetNumberOfCells(), "area": mass.GetSurfaceArea()}
