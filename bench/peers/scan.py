"""scan.py FILE SAMPLES TYPE LEVEL MESHED: Flying Edges on a raw cube, resized linearly if MESHED is another number of samples."""
import sys

import numpy as np
from peer import contour, image_of, serve, surface_facts
from vtkmodules.vtkImagingCore import vtkImageInterpolator, vtkImageResize

path, samples, sample_type, level, meshed = sys.argv[1:]
volume = np.fromfile(path, sample_type).reshape([int(samples)] * 3)


def resized(image):
    if meshed == samples:
        return image
    resize = vtkImageResize()
    resize.SetInputData(image)
    resize.SetInterpolator(vtkImageInterpolator())
    resize.SetOutputDimensions([int(meshed)] * 3)
    resize.Update()
    return resize.GetOutput()


serve(lambda: contour(resized(image_of(volume)), float(level)), surface_facts)
