"""Prints, as JSON, what scikit-rf makes of a two-port file with noise."""
import json
import sys

import numpy
import numpy.typing  # scikit-rf 2 uses these two without importing them.
import scipy.constants

numpy.complex = complex  # Debian's scikit-rf is older than its NumPy.
import skrf

network = skrf.Network(sys.argv[1])
noise = network.noise_freq.f
at_noise = network if len(network.f) == 1 else network.interpolate(network.noise_freq)
print(json.dumps({
    "version": skrf.__version__,
    "frequencies": network.f.tolist(),
    "s21": [{"re": value.real, "im": value.imag} for value in network.s[:, 1, 0]],
    "noiseFrequencies": noise.tolist(),
    "nfDb": (10 * numpy.log10(at_noise.nf(50).real)).tolist(),
}))
