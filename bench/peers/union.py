"""union.py SAMPLES KIND,SIZE,X,Y,Z...: a union of shapes to triangles, with NumPy in place and Flying Edges."""
import sys

import numpy as np
from peer import axes, flying_edges, serve, surface_facts


def sphere(size, x, y, z, out):
    np.sqrt(np.add(x * x + y * y, z * z, out=out), out=out)
    out -= size


def torus(size, x, y, z, out):
    sphere(size / 3, np.hypot(x, y) - size, 0, z, out)


def capsule(size, x, y, z, out):
    sphere(size / 2, x, y, z - np.clip(z, -size, size), out)


def union():
    x, y, z = axes(samples)
    nearest, distance = np.full((samples,) * 3, np.inf), np.empty((samples,) * 3)
    for shape, (size, centre_x, centre_y, centre_z) in shapes:
        shape(size, x - centre_x, y - centre_y, z - centre_z, distance)
        np.minimum(nearest, distance, out=nearest)
    return flying_edges(nearest)


KINDS = {"sphere": sphere, "torus": torus, "capsule": capsule}
samples = int(sys.argv[1])
shapes = [(KINDS[kind], [float(number) for number in numbers]) for kind, *numbers in (s.split(",") for s in sys.argv[2:])]
serve(union, surface_facts)
