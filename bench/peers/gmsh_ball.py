"""gmsh_ball.py EDGE: the unit ball as tets, with Gmsh's default algorithms and optimiser on one thread."""
import itertools
import sys

import gmsh
import numpy as np
from peer import serve

gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
gmsh.option.setNumber("General.NumThreads", 1)
gmsh.option.setNumber("Mesh.MeshSizeMin", float(sys.argv[1]))
gmsh.option.setNumber("Mesh.MeshSizeMax", float(sys.argv[1]))
gmsh.model.occ.addSphere(0, 0, 0, 1)
gmsh.model.occ.synchronize()


def mesh():
    gmsh.model.mesh.clear()
    gmsh.model.mesh.generate(3)


def facts(_):
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    points = np.zeros((int(tags.max()) + 1, 3))
    points[tags] = coordinates.reshape(-1, 3)
    corners = points[gmsh.model.mesh.getElementsByType(4)[1].reshape(-1, 4)]
    angles = []
    for edge in itertools.combinations(range(4), 2):
        start, end = corners[:, edge[0]], corners[:, edge[1]]
        left, right = (np.cross(end - start, corners[:, wing] - start) for wing in range(4) if wing not in edge)
        angles.append(np.degrees(np.arctan2(np.linalg.norm(np.cross(left, right), axis=1), (left * right).sum(1))))
    volume = np.linalg.det(corners[:, 1:] - corners[:, :1]).sum() / 6
    return {"tets": len(corners), "volume": volume, "min": np.min(angles), "max": np.max(angles)}


serve(mesh, facts)
