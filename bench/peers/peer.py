"""What the peers with VTK share: formulas in NumPy, and Flying Edges."""
import ast
import functools

import numpy as np
from dialogue import serve  # noqa: F401
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D, vtkMassProperties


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
    return contour(image_of(values), level)


def contour(image, level):
    edges = vtkFlyingEdges3D()
    edges.SetInputData(image)
    edges.SetValue(0, level)
    edges.ComputeNormalsOff()
    edges.ComputeGradientsOff()
    edges.ComputeScalarsOff()
    edges.Update()
    return edges.GetOutput()


def surface_facts(surface):
    mass = vtkMassProperties()
    mass.SetInputData(surface)
    return {"triangles": surface.GetNumberOfCells(), "area": mass.GetSurfaceArea()}
