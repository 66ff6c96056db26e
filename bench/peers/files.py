"""files.py ACTION SOURCE [TARGET]: reads a .vtu or .stl with VTK, or writes its mesh again in the same encoding."""
import sys

from peer import serve
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOGeometry import vtkSTLReader, vtkSTLWriter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

action, source = sys.argv[1:3]
is_stl = source.endswith(".stl")


def read(path):
    reader = vtkSTLReader() if is_stl else vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    return reader.GetOutput()


def write(mesh, path):
    if is_stl:
        writer = vtkSTLWriter()
        writer.SetFileTypeToBinary()
    else:
        writer = vtkXMLUnstructuredGridWriter()
        writer.SetDataModeToAppended()
        writer.EncodeAppendedDataOff()
        writer.SetCompressorTypeToNone()
        writer.SetHeaderTypeToUInt64()
        writer.SetIdTypeToInt32()
    writer.SetFileName(path)
    writer.SetInputData(mesh)
    writer.Write()
    return mesh


def facts(mesh):
    points = vtk_to_numpy(mesh.GetPoints().GetData())
    return {"elements": mesh.GetNumberOfCells(), "coordinate sum": points.sum(dtype=float)}


if action == "read":
    serve(lambda: read(source), facts)
else:
    loaded = read(source)
    if not is_stl:
        loaded.GetCells().ConvertTo32BitStorage()  # as ours are, so that both files are equally long
    serve(lambda: write(loaded, sys.argv[3]), facts)
