import { describe, expect, test } from 'vitest';
import { driftline } from '../command-line';

const run = (line) => driftline(line, 'tests/fixtures/kinds');
const json = async (line) => JSON.parse((await run(`${line} --json`)).stdout);

describe.concurrent('the command line', () => {
  test('gives a count CUSUM its own parameters, and finds the side and an h', async () => {
    const { stages } = await json('chart counts.csv --chart poisson --values Colonies --target 4 --detect 2');
    expect(stages[0].scheme).toMatchObject({ k: 2.89, sides: 'lower' });
    expect(stages[0].scheme).not.toHaveProperty('lambda');
    const { h } = stages[0].scheme;
    const { results } = await json(`arl --chart poisson --target 4 --detect 2 --h ${h} --at 4`);
    expect(results[0].at).toBe(4);
    expect(results[0].arl).toBeGreaterThanOrEqual(370);
    expect(results[0].arl).toBeLessThan(470);
  });

  test('keeps the thirteen fields of a scheme, and gives transformed limits in both units', async () => {
    const { stages, points, transform } = await json('chart skewed.csv --chart xbar --transform log10');
    expect(Object.keys(stages[0].scheme)).toHaveLength(13);
    expect(transform.kind).toBe('log10');
    expect(points[0].inOwnUnits.mean).toBe(174);
    expect(points[0].inOwnUnits.ucl).toBeCloseTo(10 ** points[0].ucl, 6);
  });

  test('gives by default the shifts that a scheme has a formula for, on its own side', async () => {
    expect((await json('arl --chart self-starting')).results).toMatchObject([{ shift: 0 }]);
    const { results } = await json('arl --chart poisson --target 4 --detect 2');
    expect(results.map(({ at }) => at)).toEqual([4, 3.6, 3, 2, 1]);
  });

  test.for([
    ['chart counts.csv --chart c --values Colonies --sigma 2', '--sigma does not apply to --chart c'],
    ['chart counts.csv --values Colonies --out-of Area', '--out-of does not apply'],
    ['arl --chart poisson --at 4 --sides both', 'watches one side'],
  ])('refuses %s', async ([line, message]) => {
    expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
