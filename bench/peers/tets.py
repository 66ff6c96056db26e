"""tets.py FORMULA SAMPLES: a formula to tets, with NumPy, VTK's table-based clip and its tetrahedralisation."""
import sys

from vtkmodules.vtkFiltersGeneral import vtkDataSetTriangleFilter, vtkTableBasedClipDataSet
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
from vtkmodules.util.numpy_support import vtk_to_numpy

from peer import axes, compiled, image_of, serve

field, samples = compiled(sys.argv[1]), int(sys.argv[2])


def tets():
    image = image_of(field(*axes(samples)))
    image.GetPointData().GetScalars().SetName("field")
    clip = vtkTableBasedClipDataSet()
    clip.SetInputData(image)
    clip.SetValue(0)
    clip.InsideOutOn()
    clip.Update()
    clipped = clip.GetOutput()
    clipped.GetPointData().Initialize()  # our mesh carries no values either
    split = vtkDataSetTriangleFilter()
    split.SetInputData(clipped)
    split.TetrahedraOnlyOn()
    split.Update()
    return split.GetOutput()


def facts(mesh):
    sizes = vtkCellSizeFilter()
    sizes.SetInputData(mesh)
    sizes.Update()
    volumes = vtk_to_numpy(sizes.GetOutput().GetCellData().GetArray("Volume"))
    return {"tets": mesh.GetNumberOfCells(), "volume": abs(volumes).sum()}


serve(tets, facts)
