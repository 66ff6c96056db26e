"""gmsh_bracket.py EDGE FILE [hxt|delaunay]: SharpSuite's bracket from OpenCASCADE to tets in a binary file, on all cores."""
import math
import os
import sys

import gmsh

edge, file = float(sys.argv[1]), sys.argv[2]
algorithm = {"hxt": 10, "delaunay": 1}[sys.argv[3] if len(sys.argv) > 3 else "hxt"]

gmsh.initialize()
for name, value in {
    "General.Terminal": 0,
    "General.NumThreads": os.cpu_count(),
    "Mesh.Algorithm3D": algorithm,
    "Mesh.MeshSizeMin": edge,
    "Mesh.MeshSizeMax": edge,
    "Mesh.Binary": 1,
}.items():
    gmsh.option.setNumber(name, value)

occ = gmsh.model.occ
body, _ = occ.fuse([(3, occ.addBox(-2, -1, -0.25, 4, 2, 0.5))], [(3, occ.addCylinder(-1, 0, -0.25, 0, 0, 1.6, 0.6))])
body, _ = occ.cut(body, [(3, occ.addCylinder(-1, 0, -2, 0, 0, 4, 0.3)), (3, occ.addCylinder(1.1, 0.1, -2, 0, 0, 4, 0.4))])
occ.rotate(body, 0, 0, 0, 1, 2, 3, math.radians(17))
occ.synchronize()
# With a physical group, only the tets are written.
gmsh.model.addPhysicalGroup(3, [tag for _, tag in body])
gmsh.model.mesh.generate(3)
gmsh.write(file)
