"""first_mesh.py SIDE CELL FILE: a gyroid to STL, as a script of its own that imports no more than it needs."""
import sys

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkImageData
from vtkmodules.vtkFiltersCore import vtkFlyingEdges3D
from vtkmodules.vtkIOGeometry import vtkSTLWriter

side, cell = float(sys.argv[1]), float(sys.argv[2])
samples = round(side / cell) + 1
angles = np.linspace(0, 2 * np.pi * side, samples)
z, y, x = np.ix_(angles, angles, angles)
values = np.sin(x) * np.cos(y) + np.sin(y) * np.cos(z) + np.sin(z) * np.cos(x)

image = vtkImageData()
image.SetDimensions(samples, samples, samples)
image.SetSpacing(cell, cell, cell)
image.GetPointData().SetScalars(numpy_to_vtk(values.ravel()))
contour = vtkFlyingEdges3D()
contour.SetInputData(image)
contour.SetValue(0, 0)
contour.ComputeNormalsOff()
contour.ComputeScalarsOff()
writer = vtkSTLWriter()
writer.SetInputConnection(contour.GetOutputPort())
writer.SetFileTypeToBinary()
writer.SetFileName(sys.argv[3])
writer.Write()
