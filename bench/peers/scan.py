"""scan.py FILE SAMPLES TYPE LEVEL: meshes the cube of raw samples in the file with Flying Edges alone."""
import sys

import numpy as np

from peer import flying_edges, serve, surface_facts

path, samples, sample_type, level = sys.argv[1:]
volume = np.fromfile(path, sample_type).reshape([int(samples)] * 3)
serve(lambda: flying_edges(volume, float(level)), surface_facts)
