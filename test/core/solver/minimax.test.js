import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minimise } from '../../../build/core/solver/minimax.js';
import { between, forAll, near } from '../../support/core.js';
import { finished } from '../../support/jobs.js';

const OPTIONS = { penalty: 1e4, maxIterations: 100, tolerance: 1e-10 };

test('it finds the known minimum where a curved constraint meets a bound', () => {
  const problem = {
    rowCount: 3,
    objectiveCount: 2,
    lower: Float64Array.of(-9, -0.5),
    upper: Float64Array.of(9, 9),
    evaluate: ([x, y], rows) => rows.set([x + y, -5 - x, x * x + y * y - 1]),
  };
  const x = Float64Array.of(0.9, -0.2);
  finished(minimise(problem, x, OPTIONS));
  near(x[0], -Math.sqrt(0.75), 1e-3);
  near(x[1], -0.5);
});

test('from any start, the best line through a parabola is Chebyshev’s', () => {
  // On −1 to 1, the line nearest to t² is the constant ½, and its largest error is ½.
  const points = [-1, -0.5, 0, 0.5, 1];
  const problem = {
    rowCount: 2 * points.length,
    objectiveCount: 2 * points.length,
    lower: Float64Array.of(-9, -9),
    upper: Float64Array.of(9, 9),
    evaluate([offset, slope], rows) {
      const errors = points.map((t) => t * t - offset - slope * t);
      rows.set([...errors, ...errors.map((error) => -error)]);
    },
  };
  forAll(between(-5, 5), between(-5, 5), (offset, slope) => {
    const x = Float64Array.of(offset, slope);
    near(finished(minimise(problem, x, OPTIONS)), 0.5, 1e-3);
    near(x[0], 0.5, 1e-3);
    near(x[1], 0, 1e-3);
  });
});

test('a problem that gives NaN costs infinity, and its start is left alone', () => {
  const problem = {
    rowCount: 1,
    objectiveCount: 1,
    lower: Float64Array.of(-1),
    upper: Float64Array.of(1),
    evaluate: (_, rows) => rows.fill(NaN),
  };
  const x = Float64Array.of(0.3);
  assert.equal(finished(minimise(problem, x, OPTIONS)), Infinity);
  assert.equal(x[0], 0.3);
});
