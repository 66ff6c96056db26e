"""points.py FORMULA FILE: a formula at scattered points, with NumPy. The file holds all x, all y and all z."""
import sys

import numpy as np
from peer import compiled, serve

field = compiled(sys.argv[1])
x, y, z = np.fromfile(sys.argv[2], "<f8").reshape(3, -1)
serve(lambda: field(x, y, z), lambda values: {"sum of squares": values @ values})
