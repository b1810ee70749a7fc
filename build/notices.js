import fs from 'node:fs';
import path from 'node:path';

const PREFACE = `Third-party notices

Driftline includes the software below, each under the licence after its name.

The installed app also includes Electron, and within it Chromium and Node.js.
Their licences are in LICENSE.electron.txt and LICENSES.chromium.html, which are
installed with the program.`;

/**
 * The folder of the package that a bundled module came from, if it came from one.
 * @param {string} moduleId
 * @returns {string[]}
 */
function packageFolder(moduleId) {
  const found = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(moduleId.replaceAll('\\', '/'));
  return found ? [found[1]] : [];
}

/**
 * @param {string} folder
 * @returns {{ title: string, terms: string }}
 */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r', '').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  return {
    title: `${name} ${version}${license ? ` (${license})` : ''}`,
    terms: texts.join('\n\n') || `Published under the ${license} licence, with no licence file of its own.`,
  };
}

/**
 * The licences of the packages that these modules came from. Packages with the same terms share one copy.
 * @param {string[]} moduleIds
 * @returns {string}
 */
export function thirdPartyNotices(moduleIds) {
  const notices = [...new Set(moduleIds.flatMap(packageFolder))].map(noticeOf);
  /** @type {Map<string, Set<string>>} */
  const titlesByTerms = new Map();
  for (const { title, terms } of notices.sort((a, b) => a.title.localeCompare(b.title, 'en'))) {
    titlesByTerms.set(terms, (titlesByTerms.get(terms) ?? new Set()).add(title));
  }
  const parts = [...titlesByTerms].map(([terms, titles]) => `${[...titles].join('\n')}\n\n${terms}`);
  return `${[PREFACE, ...parts].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
