// Whatever a user calls the board, a file or a part, each format has the same structure as with a plain name.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fabricationFiles, readTouchstone } from 'lna-elements/core';
import { fileStem } from '../../../build/core/fabrication/text.js';
import { forAll, runs } from '../../support/core.js';
import { solvedDesign } from './designs.js';
import { readCsv } from './read-csv.js';
import { all, parse, valuesOf } from './read-kicad.js';

const MARKS = [
  ...'"\'\\()*%,;=+-@<>&#![]{}/ \n\r\t\0\u0085\u2028\u202E\uD800é放😀＝',
  ...['${TITLE}', '~{x}', '")) (gr_line', '*%M02*', '</title><b>', '<!--', '../', '=1+1', '\n# MHz Y RI R 1'],
  ...['Data is not renormalized', 'VCE = 9 V', '[End]', '__proto__', '$&'],
];
const anyName = fc.array(fc.oneof(fc.constantFrom(...MARKS), fc.string({ unit: 'binary', maxLength: 3 })), {
  maxLength: 8,
});

function filesNamed(name) {
  const design = solvedDesign();
  const [first, ...rest] = design.built;
  const built = [{ ...first, vendor: { partNumber: `${name}1`, value: first.value } }, ...rest];
  const network = { ...design.files.Q1.network, warnings: [{ code: 'skipped-line', message: name }] };
  return fabricationFiles({ ...design, built, files: { Q1: { network, name: `${name}1.s2p` } } }, { name: `${name}1` });
}

/** The name under the board may be cut away whole, so the board's loose texts do not count. */
function structureOf(list) {
  if (!Array.isArray(list)) return typeof list === 'string' && !/\d/.test(list) ? list : '';
  return list.filter((member) => member[0] !== 'gr_text').map(structureOf);
}
const tagsOf = (html) => html.match(/<[^\s>]*|>/g).join('');
const plain = filesNamed('plain');

test('a name stays text in every file', () => {
  const property = fc.property(anyName, (pieces) => {
    const name = pieces.join('');
    const files = filesNamed(name);
    assert.deepEqual(Object.keys(files), Object.keys(plain));
    for (const path of ['lna.kicad_pcb', 'lna.kicad_sch']) {
      assert.deepEqual(structureOf(parse(files[path])), structureOf(parse(plain[path])));
      assert.doesNotMatch(files[path].replaceAll('"${REFERENCE}"', ''), /[{}]|[^\P{Cc}\n]/u);
    }
    for (const [path, text] of Object.entries(files).filter(([each]) => /\.g\w\w$/.test(each))) {
      const [, project, ...rest] = text.split('\n');
      assert.match(project, /^G04 #@! TF\.ProjectId,((?![,*%\\])[ -~]|\\u[\dA-F]{4})+,[\da-f-]{36},1\*$/);
      const usual = plain[path].split('\n').slice(2);
      const isDrawing = (line) => /^(X\d+Y\d+D0[12]|D10)\*$/.test(line);
      if (path.endsWith('.gbo')) assert.ok(rest.every((line) => usual.includes(line) || isDrawing(line)));
      else assert.deepEqual(rest, usual);
    }
    const rows = readCsv(files['parts.csv']);
    const widths = (table) => table.map(({ length }) => length);
    assert.deepEqual(widths(rows), widths(readCsv(plain['parts.csv'])));
    for (const cell of rows.flat()) assert.match(cell, /^(?!\s*[=+\-@])[ -~]*$/);
    assert.equal(tagsOf(files['report.html']), tagsOf(plain['report.html']));
    assert.deepEqual(readTouchstone(files['predicted.s2p']), readTouchstone(plain['predicted.s2p']));
    assert.equal(JSON.parse(files['design.json']).files[0].name, `${name}1.s2p`);
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns / 8, examples: [[MARKS], [MARKS.toReversed()]] });
});

test('a name reads as it was written', () => {
  const name = 'Zoë’s "21 cm" LNA, 100% <new>';
  const files = fabricationFiles(solvedDesign(), { name });
  const board = parse(files['lna.kicad_pcb']);
  assert.deepEqual(valuesOf(all(board, 'title_block')[0], 'title'), [name]);
  assert.ok(all(board, 'gr_text').some(([, text]) => text.startsWith('ZOE S 21 CM')));
  assert.equal(
    JSON.parse(`"${/ProjectId,([^,]*)/.exec(files['gerbers/lna-F_Cu.gtl'])[1].replaceAll('"', '\\"')}"`),
    name,
  );
  const heading = /<h1>(.*)<\/h1>/.exec(files['report.html'])[1];
  assert.equal(
    heading.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    name,
  );
});

test("the zip's name is letters, digits and hyphens", () => {
  forAll(anyName, (pieces) => assert.match(fileStem(pieces.join('')), /^(?!-)[A-Za-z\d-]{0,40}$/));
  assert.equal(fileStem('../Zoë: 1420 MHz'), 'Zoe-1420-MHz');
});
