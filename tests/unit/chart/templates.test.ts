import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { formatSchema } from '@shared/schema/format';
import { afterAll, expect, test } from 'vitest';
import { readTemplateFile, writeTemplateFile } from '../../../electron/storage/template-file';
import { Templates } from '../../../electron/storage/templates';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'driftline-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const file = path.join(folder, 'house.driftline-template');
const template = (name, size = 15) => ({ name, chartFormat: formatSchema.parse({ title: { size } }) });

test.each([1, 2])(
  'a template file of version %i opens with every option as it was saved',
  async (version) => {
    const fixture = path.join(
      import.meta.dirname,
      `../../fixtures/templates/version-${version}.driftline-template`,
    );
    const { name, chartFormat } = JSON.parse(fs.readFileSync(fixture, 'utf8'));
    expect(await readTemplateFile(fixture)).toMatchObject({ name, chartFormat });
  },
);

test('a template goes to a file and back, with or without a byte-order mark', async () => {
  await writeTemplateFile(file, template('Größe', 20));
  expect(await readTemplateFile(file)).toEqual(template('Größe', 20));
  fs.writeFileSync(file, `\uFEFF${fs.readFileSync(file, 'utf8')}`);
  expect(await readTemplateFile(file)).toEqual(template('Größe', 20));
});

const stored = (rest) =>
  JSON.stringify({ format: 'driftline-template', version: 1, ...template('A'), ...rest });
test.each([
  [
    'is cut short',
    stored().slice(0, 200),
    'house.driftline-template is damaged, or is not a Driftline format template.',
  ],
  ['is a project', stored({ format: 'driftline-project' }), 'is not a Driftline format template'],
  ['is too large', stored({ padding: 'x'.repeat(1_000_000) }), 'is not a Driftline format template'],
  ['is newer', stored({ version: 3 }), 'saved by a newer Driftline (template format 3)'],
  [
    'has a bad option',
    stored({ chartFormat: { limits: { width: 99 } } }),
    'chartFormat.limits.width: Width must be between',
  ],
])('a file that %s is refused', async (_, contents, message) => {
  fs.writeFileSync(file, contents);
  await expect(readTemplateFile(file)).rejects.toThrow(message);
});

test('templates are kept, and an imported one never overwrites a different namesake', async () => {
  const store = path.join(folder, 'templates.json');
  const templates = new Templates(store);
  await templates.save(template('House', 12));
  await templates.save(template('House', 14));
  await templates.save(template('Old'));
  await templates.delete('Old');
  expect(await templates.adopt(template('House', 14))).toBe('House');
  expect(await templates.adopt(template('House', 16))).toBe('House (2)');
  const later = new Templates(store);
  expect(later.names().map((name) => later.named(name))).toEqual([
    template('House', 14),
    template('House (2)', 16),
  ]);
});
