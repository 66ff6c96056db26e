"""decimate.py FILE REDUCTION: simplifies the triangles of a .vtu with vtkQuadricDecimation alone."""
import sys

from peer import serve, surface_facts
from vtkmodules.vtkCommonDataModel import vtkPolyData
from vtkmodules.vtkFiltersCore import vtkQuadricDecimation
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
reader.Update()
surface = vtkPolyData()
surface.SetPoints(reader.GetOutput().GetPoints())
surface.SetPolys(reader.GetOutput().GetCells())


def decimate():
    quadrics = vtkQuadricDecimation()
    quadrics.SetInputData(surface)
    quadrics.SetTargetReduction(float(sys.argv[2]))
    quadrics.Update()
    return quadrics.GetOutput()


serve(decimate, surface_facts)
