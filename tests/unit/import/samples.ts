import { randomLcg, randomNormal } from 'd3-random';

/** Seeded results, rounded as an instrument prints them. */
export function results(count, centre, sd, decimals = 2, seed = centre) {
  const draw = randomNormal.source(randomLcg(Math.round(seed * 1000) + 1))(centre, sd);
  return Array.from({ length: count }, () => +draw().toFixed(decimals));
}

export const day = (number) => new Date(Date.UTC(2025, 2, 1 + number)).toISOString().slice(0, 10);

export const warned = (reading) => reading.warnings.join('\n');

export const cautions = ({ notes }) =>
  notes
    .filter(({ level }) => level === 'caution')
    .map(({ text }) => text)
    .join('\n');
