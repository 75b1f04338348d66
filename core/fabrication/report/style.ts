/** For paper first. It names no font or picture that would have to be fetched. */
export const STYLE = `
@page { margin: 16mm 17mm 18mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt sans-serif; }
  @bottom-left { content: "Simulated, not measured"; font: 8pt sans-serif; } }
html { color: #1b1f24; background: #fff; font: 9.5pt/1.42 Helvetica, Arial, sans-serif; print-color-adjust: exact; }
body { max-width: 176mm; margin: 0 auto; counter-reset: figure section; overflow-wrap: break-word; }
@media screen { html { font-size: 11pt; } body { max-width: 200mm; padding: 10mm 4mm; } }
header { border-bottom: 1.5pt solid #17457a; padding-bottom: 2mm; }
header p { margin: 0; color: #505a66; }
h1 { margin: 0.5mm 0; font-size: 20pt; line-height: 1.2; color: #17457a; }
h2 { margin: 6mm 0 2mm; font-size: 12pt; color: #17457a; break-after: avoid; }
h2::before { counter-increment: section; content: counter(section); margin-right: 3mm; }
p, ul, ol { margin: 2mm 0; }
p { break-inside: avoid; }
h2 + p { break-after: avoid; }
ul, ol { padding-left: 5.5mm; }
li { margin: 1.2mm 0; break-inside: avoid; }
.verdict { margin: 4mm 0; padding: 1mm 4mm; border-left: 1.4mm solid #1d7a43; background: #eef7f1; }
.verdict.unsound { border-color: #b3261e; background: #fcefee; }
.headline { font-size: 12pt; font-weight: bold; }
.unsound .headline, .bad { color: #b3261e; }
table { width: 100%; margin: 3mm 0; border-collapse: collapse; border-block: 0.8pt solid; break-inside: avoid;
  font-size: 0.95em; font-variant-numeric: tabular-nums; }
tr { break-inside: avoid; }
th, td { padding: 0.7mm 2mm; text-align: left; vertical-align: top; font-weight: normal; }
thead th { font-weight: bold; border-bottom: 0.5pt solid; }
tbody tr + tr { border-top: 0.3pt solid #d5dae0; }
.numbers :is(td, thead th + th) { text-align: right; }
.numbers td, .parts td:not(:last-child) { white-space: nowrap; }
.parts td:last-child { overflow-wrap: anywhere; }
figure { margin: 3mm 0; text-align: center; break-inside: avoid; }
figcaption { margin-top: 1mm; font-size: 0.9em; }
figcaption::before { counter-increment: figure; content: "Figure " counter(figure) ". "; font-weight: bold; }
figure > svg { max-width: 100%; }
.plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(75mm, 1fr)); gap: 0 5mm; }
.plots figure { margin: 1.5mm 0; }
text { fill: #1b1f24; text-anchor: middle; }
text.start { text-anchor: start; }
text.end { text-anchor: end; }
.plot { font-size: 10.5px; fill: none; }
.frame { stroke: #1b1f24; stroke-width: 0.7; }
.grid { stroke: #d5dae0; stroke-width: 0.5; }
.band { fill: #f3e7c1; }
.spread { fill: #17457a; opacity: 0.18; }
.curve { stroke: #17457a; stroke-width: 1.4; stroke-linejoin: round; }
.curve-1 { stroke: #b5541c; stroke-dasharray: 5 2.5; }
.limit { stroke: #1b1f24; stroke-width: 2; stroke-linecap: square; opacity: 0.6; }
.slab { fill: #eaf1e7; stroke: #505a66; stroke-width: 0.08; }
.copper { fill: #dcb184; }
.pads { fill: #b8793c; }
.holes { fill: #fff; stroke: #505a66; stroke-width: 0.03; }
.bodies { fill: #fff; fill-opacity: 0.85; stroke: #1b1f24; stroke-width: 0.04; }
.legend { fill: none; stroke: #1b1f24; stroke-linecap: round; stroke-linejoin: round; }
.dimension path { fill: none; stroke: #505a66; stroke-width: 0.05; }
.reference, .pin { font-size: 0.42px; font-weight: bold; text-rendering: geometricPrecision; }
.pin { fill: #fff; }
@media screen and (width < 500px) { table { display: block; overflow-x: auto; font-size: 0.8em; } }
.schematic { fill: none; stroke: #1b1f24; stroke-linecap: round; stroke-linejoin: round; }
.schematic :is(text, .solid) { fill: #1b1f24; stroke: none; }
`;
