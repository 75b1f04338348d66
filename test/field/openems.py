"""Solves copper in openEMS, a full-wave solver, to check the package's own. docs/copper.md says how to use it.

    /usr/bin/python3 test/field/openems.py job.json result.json

The job has, in metres, hertz and seconds:
    copper       as solveCopper takes it
    frequencies  a list
    ports        [i] for terminal i against ground, or [i, j] for the gap between two terminals that face each other,
                 with i positive. Terminals count from 0. By default, each terminal against ground.
    cell         the size of the mesh at edges and vias; 0.05 mm by default
    duration     the time to follow after the pulse; 1 ns by default
    threads      1 by default

The result has `frequencies`, `s` (in 50 ohms, as s[frequency][row][column] = [re, im]), `cells`, `steps`, `cpuSeconds`
and `ringing`, which is the voltage left at the end over its peak. Raise `duration` if that is above 0.001.
"""
import json
import os
import sys
import tempfile
import time

import numpy as np

# Debian's openEMS still uses these names, which NumPy has dropped.
np.float = float
np.int = int

from CSXCAD import ContinuousStructure
from openEMS import openEMS
from openEMS.physical_constants import C0, EPS0

MM = 1e-3
PORT_OHMS = 50
# A wide band makes a short pulse, and so a short run.
LEAST_BANDWIDTH = 16e9
# openEMS's Gaussian pulse lasts this long, over its half bandwidth.
PULSE_LENGTH = 9 / np.pi
CELLS_PER_WAVELENGTH = 15
# A cell is larger than the finest by this share of its distance from the nearest edge.
GROWTH = 0.35
# From the copper to the absorbing walls: this many heights of the substrate, and at least this many millimetres.
MARGIN_HEIGHTS = 6
LEAST_MARGIN = 5


def corners(box):
    """The lower and the upper corner, in millimetres."""
    low = np.array([box["x"], box["y"]]) / MM
    return low, low + np.array([box["width"], box["height"]]) / MM


def graded_lines(edges, walls, finest, coarsest):
    """Lines through the walls, and through each edge that is not too near the last, spread out between them."""
    kept = []
    for edge in sorted(edges):
        if not kept or edge - kept[-1] > finest / 2:
            kept.append(edge)
    fixed = sorted({*kept, *walls})
    lines = [fixed[0]]
    for low, high in zip(fixed, fixed[1:]):
        places = np.linspace(low, high, 2001)
        middles = (places[1:] + places[:-1]) / 2
        distances = np.abs(np.subtract.outer(middles, kept)).min(axis=1)
        sizes = np.minimum(finest + GROWTH * distances, coarsest)
        cells = np.concatenate([[0], np.cumsum(np.diff(places) / sizes)])
        steps = np.linspace(0, cells[-1], max(1, round(cells[-1])) + 1)
        lines.extend(np.interp(steps[1:], cells, places))
    return np.round(lines, 6)


class Board:
    def __init__(self, job):
        self.copper = job["copper"]
        self.substrate = self.copper["substrate"]
        self.height = round(self.substrate["height"] / MM, 6)
        self.frequencies = np.array(job["frequencies"], float)
        self.ports = job.get("ports") or [[index] for index in range(len(self.copper["terminals"]))]
        self.bandwidth = max(LEAST_BANDWIDTH, 1.2 * self.frequencies.max())
        self.lines = self.mesh(job.get("cell", 0.05 * MM) / MM)
        # Courant's limit, for the smallest cell.
        time_step = MM / C0 / np.sqrt(sum(np.diff(lines).min() ** -2 for lines in self.lines))
        self.steps = int((PULSE_LENGTH / (self.bandwidth / 2) + job.get("duration", 1e-9)) / time_step)

    def mesh(self, finest):
        coarsest = C0 / self.bandwidth / np.sqrt(self.substrate["er"]) / CELLS_PER_WAVELENGTH / MM
        margin = max(MARGIN_HEIGHTS * self.height, LEAST_MARGIN)
        points = [corner for box in self.copper["rectangles"] + self.copper["terminals"] for corner in corners(box)]
        for via in self.copper["vias"]:
            centre = np.array([via["x"], via["y"]]) / MM
            points += [centre + side * via["diameter"] / MM / 2 for side in (-1, 0, 1)]
        across = [
            graded_lines(edges, [edges.min() - margin, edges.max() + margin], finest, coarsest)
            for edges in np.array(points).T
        ]
        return [*across, graded_lines([self.height], [0, self.height + margin], finest, coarsest)]

    def on_mesh(self, point, z):
        """A sheet that misses a line by a rounding error would lose a whole cell."""
        return [lines[np.abs(lines - value).argmin()] for lines, value in zip(self.lines, [*point, z])]

    def draw(self, structure):
        er = self.substrate["er"]
        # A conductivity gives the loss tangent at one frequency only: the middle of the sweep.
        conductivity = 2 * np.pi * np.median(self.frequencies) * EPS0 * er * self.substrate.get("lossTangent", 0)
        slab = structure.AddMaterial("slab", epsilon=float(er), kappa=float(conductivity))
        xs, ys, _ = self.lines
        slab.AddBox([xs[0], ys[0], 0], [xs[-1], ys[-1], self.height])
        metal = structure.AddMetal("copper")
        for box in self.copper["rectangles"]:
            low, high = corners(box)
            metal.AddBox(self.on_mesh(low, self.height), self.on_mesh(high, self.height), priority=10)
        for via in self.copper["vias"]:
            centre = [via["x"] / MM, via["y"] / MM]
            # A little more than the radius, so that the lines along its wall count as metal.
            radius = 1.01 * via["diameter"] / MM / 2
            metal.AddCylinder([*centre, 0], [*centre, self.height], radius, priority=10)

    def port_place(self, terminals):
        """From the negative end to the positive one, and the axis between them."""
        low, high = corners(self.copper["terminals"][terminals[0]])
        if len(terminals) == 1:
            # An upright sheet across the middle of the terminal.
            narrow = np.argmin(high - low)
            low[narrow] = high[narrow] = (low[narrow] + high[narrow]) / 2
            return self.on_mesh(low, 0), self.on_mesh(high, self.height), 2
        other_low, other_high = corners(self.copper["terminals"][terminals[1]])
        start, stop = np.maximum(low, other_low), np.minimum(high, other_high)
        apart = np.flatnonzero(start > stop)
        if len(apart) != 1:
            sys.exit(f"The terminals {terminals} do not face each other across a gap. Use each against ground.")
        axis = int(apart[0])
        if low[axis] > other_low[axis]:
            start[axis], stop[axis] = stop[axis], start[axis]
        return self.on_mesh(start, self.height), self.on_mesh(stop, self.height), axis

    def run(self, driven, threads):
        """With one port driven: each port's voltages and currents, and the ringing."""
        solver = openEMS(NrTS=self.steps, EndCriteria=0)
        solver.SetGaussExcite(self.bandwidth / 2, self.bandwidth / 2)
        solver.SetBoundaryCond(["MUR", "MUR", "MUR", "MUR", "PEC", "MUR"])
        structure = ContinuousStructure()
        solver.SetCSX(structure)
        grid = structure.GetGrid()
        grid.SetDeltaUnit(MM)
        for axis, lines in zip("xyz", self.lines):
            grid.SetLines(axis, lines)
        self.draw(structure)
        ports = [
            solver.AddLumpedPort(index + 1, PORT_OHMS, *self.port_place(each), excite=int(index == driven), priority=5)
            for index, each in enumerate(self.ports)
        ]
        home = os.getcwd()
        with tempfile.TemporaryDirectory() as folder:
            solver.Run(folder, numThreads=threads)
            os.chdir(home)
            for port in ports:
                port.CalcPort(folder, self.frequencies)
        volts = np.abs([port.ut_tot for port in ports])
        ringing = volts[:, -volts.shape[1] // 20 :].max() / volts.max()
        return [port.uf_tot for port in ports], [port.if_tot for port in ports], ringing


def solve(job):
    started = time.process_time()
    board = Board(job)
    runs = [board.run(driven, job.get("threads", 1)) for driven in range(len(board.ports))]
    # As [frequency][port][run].
    volts = np.array([run[0] for run in runs]).T
    amperes = np.array([run[1] for run in runs]).T
    s = (volts - PORT_OHMS * amperes) @ np.linalg.inv(volts + PORT_OHMS * amperes)
    return {
        "frequencies": board.frequencies.tolist(),
        "s": np.stack([s.real, s.imag], axis=-1).tolist(),
        "cells": int(np.prod([len(lines) for lines in board.lines])),
        "steps": board.steps,
        "cpuSeconds": time.process_time() - started,
        "ringing": max(run[2] for run in runs),
    }


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf8") as source:
        result = solve(json.load(source))
    with open(sys.argv[2], "w", encoding="utf8") as target:
        json.dump(result, target)
