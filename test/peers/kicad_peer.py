"""Asks KiCad about the projects in some folders, and prints its answers as JSON: kicad_peer.py check|plot FOLDER..."""
import json
import pathlib
import re
import sys

import pcbnew

LAYERS = ['F_Cu', 'B_Cu', 'F_Mask', 'B_Mask', 'F_Paste', 'F_SilkS', 'B_SilkS', 'Edge_Cuts']
INNER_LAYERS = ['In1_Cu', 'In2_Cu']


def load(folder):
    return pcbnew.LoadBoard(str(folder / 'lna.kicad_pcb'))


def refill(board):
    pcbnew.ZONE_FILLER(board).Fill(board.Zones())
    return board


def findings(board, folder):
    """Each error and warning of the design rule check, with its severity."""
    report = folder / 'rules.txt'
    pcbnew.WriteDRCReport(board, str(report), pcbnew.EDA_UNITS_MILLIMETRES, True)
    found = re.findall(r'^\[(\w+)\].*\n.*Severity: (\w+)', report.read_text(), re.MULTILINE)
    return [f'{severity}: {kind}' for kind, severity in found]


def check(folder):
    board = load(folder)
    return {
        'title': board.GetTitleBlock().GetTitle(),
        'asOpened': findings(board, folder),
        'refilled': findings(refill(board), folder),
    }


def plot(folder):
    """KiCad's own Gerbers and drill files, of zones that it has filled itself, in the folder `kicad`."""
    board = refill(load(folder))
    plotter = pcbnew.PLOT_CONTROLLER(board)
    options = plotter.GetPlotOptions()
    options.SetOutputDirectory(str(folder / 'kicad'))
    options.SetUseAuxOrigin(True)
    options.SetUseGerberProtelExtensions(True)
    options.SetDrillMarksType(pcbnew.PCB_PLOT_PARAMS.NO_DRILL_SHAPE)
    for layer in LAYERS + INNER_LAYERS[:board.GetCopperLayerCount() - 2]:
        plotter.SetLayer(getattr(pcbnew, layer))
        plotter.OpenPlotfile(layer.replace('SilkS', 'Silkscreen'), pcbnew.PLOT_FORMAT_GERBER, layer)
        plotter.PlotLayer()
    plotter.ClosePlot()
    drills = pcbnew.EXCELLON_WRITER(board)
    drills.SetFormat(True)
    drills.SetOptions(False, False, board.GetDesignSettings().GetAuxOrigin(), False)
    drills.CreateDrillandMapFilesSet(str(folder / 'kicad'), True, False)


if __name__ == '__main__':
    job = {'check': check, 'plot': plot}[sys.argv[1]]
    print(json.dumps([job(pathlib.Path(folder)) for folder in sys.argv[2:]]))
