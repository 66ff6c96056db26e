"""part.py FILE SAMPLES: meshes a part again with vtkImplicitPolyDataDistance and Flying Edges.

The whole grid would take a minute, so the timed work is the distance at a random sample of its nodes, in the grid's
order. The fact "scale" turns that time into one for the whole job: the locator once, all nodes, and Flying Edges once.
To compare the surfaces, the distance is taken only next to the border of a stencil of the part.
"""
import sys
import time

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkDoubleArray
from vtkmodules.vtkFiltersCore import vtkImplicitPolyDataDistance
from vtkmodules.vtkFiltersGeometry import vtkGeometryFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
from vtkmodules.vtkImagingStencil import vtkImageStencilToImage, vtkPolyDataToImageStencil

from peer import flying_edges, serve, surface_facts

SAMPLED_NODES = 10_000
path, samples = sys.argv[1], int(sys.argv[2])
shape = (samples,) * 3


def read():
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    surface = vtkGeometryFilter()
    surface.SetInputConnection(reader.GetOutputPort())
    surface.Update()
    return surface.GetOutput()


def timed(work):
    start = time.perf_counter()
    result = work()
    return result, time.perf_counter() - start


def distances(nodes):
    points = np.stack(np.unravel_index(nodes, shape)[::-1], axis=1) / (samples - 1)
    values = vtkDoubleArray()
    distance.FunctionValue(numpy_to_vtk(points), values)
    return vtk_to_numpy(values).copy()


def inside():
    stencil = vtkPolyDataToImageStencil()
    stencil.SetInputData(part)
    stencil.SetOutputSpacing([1 / (samples - 1)] * 3)
    stencil.SetOutputWholeExtent([0, samples - 1] * 3)
    image = vtkImageStencilToImage()
    image.SetInputConnection(stencil.GetOutputPort())
    image.Update()
    return vtk_to_numpy(image.GetOutput().GetPointData().GetScalars()).reshape(shape) > 0


def facts(result):
    solid = inside()
    near = np.any([solid != np.roll(solid, step, axis) for axis in range(3) for step in (-1, 1)], axis=0)
    values = np.where(solid, -1.0, 1.0)
    values[near] = distances(np.flatnonzero(near))
    surface, contouring = timed(lambda: flying_edges(values))
    scale = samples ** 3 / SAMPLED_NODES + (indexing + contouring) / result[1]
    return {"scale": scale, **surface_facts(surface)}


part = read()
distance = vtkImplicitPolyDataDistance()
_, indexing = timed(lambda: distance.SetInput(part))
chosen = np.sort(np.random.default_rng(0).choice(samples ** 3, SAMPLED_NODES, replace=False))
serve(lambda: timed(lambda: distances(chosen)), facts)
