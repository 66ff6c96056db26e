"""volume.py FORMULA SAMPLES TYPE LEVEL FILE: saves a volume to the file, and meshes it with Flying Edges alone."""
import sys

from peer import axes, compiled, flying_edges, serve, surface_facts

formula, samples, sample_type, level, path = sys.argv[1:]
volume = compiled(formula)(*axes(int(samples))).astype(sample_type)
volume.tofile(path)
serve(lambda: flying_edges(volume, float(level)), surface_facts)
