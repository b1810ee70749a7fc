import { expect, test } from './app';

test('the help has search, links, pictures and a way back', async ({ driftline }) => {
  const { page } = driftline;
  await driftline.menu('help');
  const help = page.getByRole('dialog', { name: 'Driftline help' });
  await help.getByRole('navigation').getByRole('button', { name: 'Printing and exporting' }).click();
  const picture = help.getByRole('img', { name: /first page of a report/ });
  await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(500);

  await help.getByRole('searchbox').fill('making packages');
  await page.keyboard.press('Enter');
  const heading = help.getByRole('heading', { name: 'Making packages' });
  await expect(heading).toBeFocused();
  await expect(heading).toBeInViewport();

  await help.getByRole('link', { name: 'driftline command' }).press('Enter');
  await expect(help.getByRole('article')).toHaveAccessibleName(/command line/i);
  await help.getByRole('button', { name: 'Back' }).click();
  await expect(heading).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(help).toBeHidden();
});

test('About gives the licence, and notices for what is bundled but not for build tools', async ({
  driftline,
}) => {
  await driftline.menu('about');
  const about = driftline.page.getByRole('dialog');
  await about.getByText('Licence', { exact: true }).click();
  await expect(about).toContainText('The Driftline authors');
  await about.getByText('Third-party notices').click();
  for (const words of ['uplot 1.', 'xlsx 0.20', 'pdfjs-dist', 'SIL OPEN FONT LICENSE']) {
    await expect(about).toContainText(words);
  }
  await expect(about).not.toContainText(/eslint \d|vitest \d/);
});
