"""Has gerbv draw the files of two folders, and prints how each pair differs as JSON.

gerber_peer.py OURS THEIRS WIDTH HEIGHT, with the board's size in millimetres.
"""
import json
import pathlib
import subprocess
import sys

import numpy
from PIL import Image
from scipy.ndimage import maximum_filter

DOTS_PER_INCH = 1000
MM_PER_INCH = 25.4
MARGIN_MM = 1
# How far an edge may be from the other's, in dots of 0.025 mm. The silkscreen's letters are of another font.
SLACK = 1
SILKSCREEN_SLACK = 4


def drawn(path, size):
    picture = path.with_suffix(path.suffix + '.png')
    window = 'x'.join(f'{(side + 2 * MARGIN_MM) / MM_PER_INCH:.4f}' for side in size)
    corner = f'{-MARGIN_MM / MM_PER_INCH:.4f}'
    view = [f'--dpi={DOTS_PER_INCH}', f'--origin={corner}x{corner}', f'--window_inch={window}', '--border=0']
    command = ['gerbv', '--export=png', *view, '--foreground=#FFFFFFFF', f'--output={picture}', path]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    complaints = [line for line in run.stderr.splitlines() if 'WARNING' in line or 'CRITICAL' in line]
    return numpy.asarray(Image.open(picture).convert('L')) > 127, complaints


def strays(one, other, slack):
    """How many dots of the one, light or dark, have none like them in the other within the slack."""
    near = lambda dots: maximum_filter(dots, 2 * slack + 1)
    return int((one & ~near(other)).sum() + (~one & ~near(~other)).sum())


def compare(path, theirs, size):
    (ours, complaints), (reference, _) = drawn(path, size), drawn(theirs / path.name, size)
    slack = SILKSCREEN_SLACK if 'Silkscreen' in path.name else SLACK
    different = strays(ours, reference, slack) + strays(reference, ours, slack)
    return {'dots': int(ours.sum()), 'different': different, 'complaints': complaints}


if __name__ == '__main__':
    ours, theirs = map(pathlib.Path, sys.argv[1:3])
    size = [float(side) for side in sys.argv[3:]]
    print(json.dumps({path.name: compare(path, theirs, size) for path in sorted(ours.iterdir())}))
