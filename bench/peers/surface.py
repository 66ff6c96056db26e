"""surface.py FORMULA SAMPLES: a formula to triangles, with NumPy and Flying Edges."""
import sys

from peer import axes, compiled, flying_edges, serve, surface_facts

field, samples = compiled(sys.argv[1]), int(sys.argv[2])
serve(lambda: flying_edges(field(*axes(samples))), surface_facts)
