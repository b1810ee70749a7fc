import { expect, test } from 'vitest';
import { blockPartition } from '../../../electron/engine/numerics/block-partition';
import { bestPartition } from '../../../electron/engine/numerics/partition';
import { Random } from '../../../electron/engine/simulation/random';

function totalsOf(values, weights = values.map(() => 1)) {
  const weight = new Float64Array(values.length + 1);
  const sum = new Float64Array(values.length + 1);
  values.forEach((value, at) => {
    weight[at + 1] = weight[at] + weights[at];
    sum[at + 1] = sum[at] + weights[at] * value;
  });
  return { weight, sum };
}

function squares(values, weights, start, end) {
  let [weight, total, spread] = [0, 0, 0];
  for (let at = start; at < end; at++) {
    weight += weights[at];
    total += weights[at] * values[at];
  }
  for (let at = start; at < end; at++) spread += weights[at] * (values[at] - total / weight) ** 2;
  return spread;
}

/** Every last segment is tried, with no pruning and no running totals. */
function leastCost(values, weights, penalty) {
  const best = [-penalty];
  for (let end = 1; end <= values.length; end++) {
    best[end] = Infinity;
    for (let start = 0; start <= end - 3; start++) {
      best[end] = Math.min(best[end], best[start] + penalty + squares(values, weights, start, end));
    }
  }
  return best[values.length];
}

test('the partition costs no more than a search of them all finds, with weights and ties', () => {
  const random = new Random(11);
  let changes = 0;
  for (let series = 0; series < 300; series++) {
    const length = 3 + (series % 60);
    let level = 0;
    const values = Array.from({ length }, () => {
      if (random.uniform() < 0.12) level += 2 * random.normal();
      const value = level + random.normal();
      return series % 3 === 0 ? Math.round(value) : value;
    });
    const weights = values.map(() => (series % 2 ? 1 : 1 + Math.floor(4 * random.uniform())));
    const penalty = (series % 5 ? 3 : 0.5) * Math.log(length);
    const edges = [0, ...bestPartition(totalsOf(values, weights), penalty, 3), length];
    let cost = -penalty;
    for (let segment = 1; segment < edges.length; segment++) {
      expect(edges[segment] - edges[segment - 1]).toBeGreaterThanOrEqual(3);
      cost += penalty + squares(values, weights, edges[segment - 1], edges[segment]);
    }
    expect(cost).toBeCloseTo(leastCost(values, weights, penalty), 8);
    changes += edges.length - 2;
  }
  expect(changes).toBeGreaterThan(300);
});

test('a search in blocks puts changes inside a block where the exact one does', () => {
  const random = new Random(5);
  const level = (at) => (at >= 1225 ? 4 : 0) - (at >= 3333 ? 5 : 0) + (at >= 4701 ? 1 : 0);
  const totals = totalsOf(Array.from({ length: 6007 }, (_, at) => level(at) + random.normal()));
  const penalty = 3 * Math.log(6007);
  const exact = bestPartition(totals, penalty, 3);
  expect(exact).toHaveLength(3);
  expect(blockPartition(totals, penalty, 3, 50)).toEqual(exact);
});
