import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DecimalReader } from '../../../electron/import/formats/xlsx/decimals';

const read = (text, after = '</v>') => new DecimalReader(Buffer.from(text + after)).readWhole(0, text.length);

test('a plain decimal of up to 17 digits reads as Number reads it', () => {
  const written = fc.stringMatching(/^-?\d{1,5}(\.\d{1,12})?$/);
  const property = fc.property(written, fc.constantFrom('', '</v>'), (text, after) => {
    expect(read(text, after)).toBe(Number(text));
  });
  fc.assert(property, { numRuns: 5000 });
});

test.each(['1.2:45', '1.23/5', '1.2.3', '1e5', '-', '1.234E-5'])('%s is left to a slower reading', (text) =>
  expect(read(text)).toBeNaN(),
);
