import { helpPage, type HelpPage } from './help-page';

const DOCS = '../../docs/';
const texts = import.meta.glob<string>('../../docs/*.md', { query: '?raw', import: 'default', eager: true });
const files = import.meta.glob<string>('../../docs/images/*.{png,svg}', { import: 'default', eager: true });
const pictures = Object.fromEntries(
  Object.entries(files).map(([file, url]) => [file.slice(DOCS.length), url]),
);

const ORDER: Record<string, string[]> = {
  'Using Driftline': [
    'first-chart',
    'clinical-lab',
    'importing',
    'instrument-exports',
    'refreshing',
    'reading-a-signal',
    'daily-routine',
    'many-charts',
    'targets',
    'runs',
    'review',
    'choosing-k-and-h',
    'schemes',
    'formatting',
    'printing',
    'saving',
  ],
  Reference: ['methods', 'run-length-methods', 'command-line', 'project-format', 'limits'],
  'For lab IT': ['installing', 'verification', 'security'],
  'For maintainers': ['architecture', 'benchmarks'],
};

export const pages: HelpPage[] = Object.entries(texts).map(([file, text]) =>
  helpPage(file.slice(DOCS.length, -'.md'.length), text, pictures),
);

const unlisted = pages.filter(({ name }) => !Object.values(ORDER).flat().includes(name));

/** A page that is not listed above still appears, at the end. */
export const contents: { heading: string; pages: HelpPage[] }[] = [
  ...Object.entries(ORDER).map(([heading, names]) => ({
    heading,
    pages: names.flatMap((name) => pages.filter((page) => page.name === name)),
  })),
  { heading: 'More', pages: unlisted },
].filter((group) => group.pages.length > 0);
