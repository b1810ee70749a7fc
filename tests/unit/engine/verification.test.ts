import { expect, test } from 'vitest';
import { verificationDocument } from '../../../electron/verification/verification-document';
import { verify, verifyCases } from '../../../electron/verification/verify';

test('every built-in case passes', async () => {
  const { passed, groups } = await verify();
  expect(groups.flatMap(({ values }) => values).filter((value) => !value.passed)).toEqual([]);
  expect(passed).toBe(true);
});

test('a value out of tolerance, no number, other text and an error each fail', () => {
  const check = (obtain, expected = 100) => ({ name: 'Case', expected, obtain, tolerance: 0.01 });
  const cases = [
    check(() => 100.9),
    check(() => 101.1),
    check(() => NaN),
    check(() => 'b', 'a'),
    check(() => JSON.parse('<')),
  ];
  const verification = verifyCases([{ title: 'Trial', source: 'None', cases }]);
  expect(verification.groups[0].values.map(({ passed }) => passed)).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(verification.passed).toBe(false);
  expect(verificationDocument(verification)).toContain('FAILED: 4 of 5');
});
