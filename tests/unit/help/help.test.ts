import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pages } from '../../../renderer/help/help-contents';
import { helpPage } from '../../../renderer/help/help-page';
import { searchHelp } from '../../../renderer/help/help-search';

const SAMPLE = `# Choosing \`k\` and h

See [start-up](schemes.md#start-up), [below](#arl), [a paper](https://example.org/a) and [code](../electron/main.ts).

## What σ means

<script>alert(1)</script>

| Term | Meaning |
| --- | --- |
| Head start | Where the **sums** begin |

![A page](images/page.png)
`;

describe('a page', () => {
  const page = helpPage('sample', SAMPLE, { 'images/page.png': '/assets/page.png' });

  it('links within the help alone', () => {
    expect([...page.html.matchAll(/<a .*?data-place="(.*?)"/g)].map((found) => found[1])).toEqual([
      'schemes#start-up',
      'sample#arl',
    ]);
    expect(page.html).toContain('a paper (https://example.org/a) and code.');
  });

  it('shows pictures, and markup as text', () => {
    expect(page.html).toContain('<img src="/assets/page.png" alt="A page">');
    expect(page.html).not.toContain('<script');
  });

  it('is found by words in a table, under their heading', () => {
    expect(searchHelp([page], 'SUMS  head')).toMatchObject([
      { place: 'sample#what-σ-means', pageTitle: 'Choosing k and h' },
    ]);
    expect(searchHelp([page], 'sums tail')).toEqual([]);
  });
});

describe('the manual', () => {
  it('has a heading or page for every link', () => {
    const places = new Set(
      pages.flatMap(({ name, passages }) => [name, ...passages.map(({ place }) => place)]),
    );
    const links = pages.flatMap(({ name, html }) =>
      [...html.matchAll(/data-place="(.*?)"/g)].map(([, place]) => ({ name, place })),
    );
    expect(links.length).toBeGreaterThan(0);
    expect(links.filter(({ place }) => !places.has(place))).toEqual([]);
  });

  it('has every picture that it names', () => {
    for (const { name, html } of pages) {
      const named = fs.readFileSync(`docs/${name}.md`, 'utf8').split('![').length;
      expect(html.split('<img ').length, name).toBe(named);
    }
  });
});
