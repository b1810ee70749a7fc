import { textBox } from '@shared/scene/text';
import { canStack, KINDS, kindsWhere } from '@shared/kinds/kinds';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eventful, individuals, noise, sceneOf, texts, textsOf } from './charts';

const ON_PLOT = ['signalLabels', 'runsLabels', 'pointLabels', 'shiftStarts', 'mask'];

function faults(scene) {
  const placed = scene.marks
    .filter(({ type }) => type === 'text')
    .map((mark) => ({ ...mark, ...textBox(mark) }));
  const page = { left: 0, top: 0, right: scene.width, bottom: scene.height };
  const within = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;
  const touch = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return placed.flatMap((a, place) => [
    ...(within(a, ON_PLOT.includes(a.element) ? scene.plot : page) ? [] : [`${a.text} is outside`]),
    ...placed
      .slice(0, place)
      .filter((b) => touch(a, b))
      .map((b) => `${a.text} touches ${b.text}`),
  ]);
}

/** Twelve shifts, up and down in turn. */
const swings = noise(600, (index) => (Math.floor(index / 50) % 2 ? -1.2 : 1.2));

test.each(['auto', 'above', 'below', 'left', 'right'])(
  'on a crowded chart labels placed %s are thinned, never collide, and keep the first signal of each shift',
  (position) => {
    const format = { signalLabels: { position }, pointLabels: { content: 'subgroup', position } };
    const crowded = individuals(swings, { format, settings: { runsTests: { set: 'nelson' } } });
    const scene = sceneOf(crowded);
    const labels = textsOf(scene, 'signalLabels');
    expect(faults(scene)).toEqual([]);
    expect(crowded.analysis.shifts.length).toBeGreaterThanOrEqual(12);
    expect(labels).toEqual(
      expect.arrayContaining(crowded.analysis.shifts.map(({ signalAt }) => String(signalAt))),
    );
    expect(labels.length).toBeLessThan(crowded.analysis.panels[0].signal.filter(Boolean).length);
  },
);

test('where there is room, every signal is labelled', () => {
  const scene = sceneOf(individuals([0, 0, 3, 3, 3, 3, 3, 3]));
  expect(textsOf(scene, 'signalLabels')).toEqual(['5', '6', '7', '8']);
});

test('labels from a column go on the points that have one, or on all', () => {
  const labelled = (content) => {
    const chart = { columns: [texts('Event', ['', 'Service', ''])], format: { pointLabels: { content } } };
    return textsOf(
      sceneOf(individuals([1, 2, 1], { ...chart, settings: { data: { label: 'Event' } } })),
      'pointLabels',
    );
  };
  expect(labelled('label')).toEqual(['Service']);
  expect(labelled('label-or-subgroup')).toEqual(['1', 'Service', '3']);
});

test('no text collides or leaves the page, and nothing is NaN, whatever the kind, size, zoom and wording', () => {
  const wording = fc
    .string({ unit: 'grapheme', maxLength: 40, size: 'max' })
    .map((text) => text.slice(0, 60));
  const size = fc.integer({ min: 7, max: 15 });
  const format = fc.record({
    title: fc.record({ text: wording.map((text) => text.repeat(6)), size }),
    footnote: fc.record({ text: wording }),
    legend: fc.record({ visible: fc.boolean(), place: fc.constantFrom('top', 'bottom', 'right') }),
    groupAxis: fc.record({ rotation: fc.constantFrom(0, 90), tickStep: fc.constantFrom(null, 1), size }),
    valueAxis: fc.record({
      tickStep: fc.constantFrom(null, 1e-300, 1),
      min: fc.constantFrom(null, 0, 60),
      title: wording,
      size,
    }),
    limits: fc.record({ label: wording }),
    warningLimits: fc.record({ visible: fc.boolean() }),
    lineLabels: fc.record({ size }),
    pointLabels: fc.record({ content: fc.constantFrom('none', 'subgroup', 'label'), size }),
  });
  const options = fc.record({
    width: fc.integer({ min: 420, max: 1400 }),
    height: fc.integer({ min: 380, max: 800 }),
    view: fc.option(
      fc.integer({ min: 0, max: 65 }).map((start) => ({ start: start + 0.3, end: start + 14 })),
    ),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...kindsWhere((kind) => canStack(kind, 'xbar') && KINDS[kind].needs.size !== 'one')),
      format,
      options,
      (kind, format, options) => {
        const scene = sceneOf(
          eventful(
            { scheme: { ...KINDS[kind].defaults, kind }, companions: kind === 'xbar' ? [] : ['xbar'] },
            format,
          ),
          options,
        );
        expect(faults(scene)).toEqual([]);
        expect(JSON.stringify(scene.marks)).not.toMatch(/null|NaN|undefined/);
      },
    ),
    { numRuns: 120 },
  );
});
