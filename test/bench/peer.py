"""Times scikit-rf on the work of core.js.

Its arguments are the transistor's file, the ladder as JSON, and a long file.
"""
import json
import statistics
import sys
import time

import numpy
import numpy.typing  # scikit-rf 2 uses these two without importing them, which an older NumPy and SciPy need.
import scipy.constants

numpy.complex = complex  # Debian's scikit-rf is older than its NumPy.
import skrf

transistor = skrf.Network(sys.argv[1])
parts = json.loads(sys.argv[2])
grid = skrf.Frequency(1, 9, 1001, "GHz")
THERMAL = 4 * skrf.constants.K_BOLTZMANN * 290


def impedance(part):
    value = part["value"]
    if part["kind"] == "resistor":
        return numpy.full(len(grid), value, complex)
    reactance = grid.w * value if part["kind"] == "inductor" else -1 / (grid.w * value)
    return abs(reactance) / part["q"] + 1j * reactance


def two_port(part, media):
    """The part as a network, and its chain noise matrix. scikit-rf gives passive parts no noise of its own."""
    if part["kind"] == "network":
        network = transistor.interpolate(grid, coords="polar")
        return network, network.n
    z = impedance(part)
    noise = numpy.zeros((len(grid), 2, 2), complex)
    if part["placement"] == "series":
        noise[:, 0, 0] = THERMAL * z.real
        return media.resistor(z), noise
    noise[:, 1, 1] = THERMAL * (1 / z).real
    return media.shunt(media.resistor(z) ** media.short()), noise


def ladder():
    media = skrf.media.DefinedGammaZ0(grid, z0=50)
    whole, total = two_port(parts[0], media)
    for part in parts[1:]:
        network, noise = two_port(part, media)
        network.noise = None
        chain = whole.a
        total = total + chain @ noise @ chain.conj().transpose(0, 2, 1)
        whole = whole ** network
    source = numpy.array([1, 50])
    return 10 * numpy.log10(1 + (source @ total @ source).real / (THERMAL * 50))


def median_ms(work, runs):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


print(json.dumps({
    "version": skrf.__version__,
    "nfDb": ladder()[500],
    "ladderMs": median_ms(ladder, 5),
    "readMs": median_ms(lambda: skrf.Network(sys.argv[3]), 5),
}))
