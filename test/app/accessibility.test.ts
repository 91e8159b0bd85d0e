import axe from 'axe-core';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { fixture } from '../support/places';

test.for(['light', 'dark'])(
  'no screen has a serious fault or scrolls sideways, in %s',
  async (colorScheme, context) => {
    const app = await launch(context, { colorScheme });
    await app.page.evaluate(axe.source);
    const faults = [];
    async function check(place) {
      const { violations } = await app.page.evaluate(() => window.axe.run({ preload: false }));
      for (const { id, impact, nodes } of violations)
        if (['serious', 'critical'].includes(impact)) faults.push(`${place}: ${id} at ${nodes[0].html}`);
      for (const width of [640, 1280]) {
        await app.page.setViewportSize({ width, height: 720 });
        const overflow = () =>
          app.page.evaluate(() =>
            [...document.querySelectorAll('main header, [aria-label=Results], dialog')].some(
              (pane) => pane.scrollWidth > pane.clientWidth,
            ),
          );
        // Charts take a moment to follow.
        await expect
          .poll(overflow, { timeout: 3000 })
          .toBe(false)
          .catch(() => faults.push(`${place} scrolls sideways at ${width}`));
      }
    }

    await app.download('Export PDF');
    for (const screen of await app.page
      .getByRole('navigation', { name: 'Screens' })
      .getByRole('button')
      .allInnerTexts()) {
      await app.go(screen);
      await check(screen);
    }
    await app.go('Reports');
    await app.click('New report');
    await check('New report');
    await app.click('Create');
    await check('Builder');
    for (const dialog of ['Branding', 'Backups', 'Privacy', 'About']) {
      await app.click(dialog);
      await check(dialog);
      await app.page.keyboard.press('Escape');
    }
    for (const [screen, tabs] of [
      ['Reports', ['Issued']],
      ['Home', ['The month after']],
      ['Strategies', ['Live record', 'Go live']],
      ['Funds', ['Fund table', 'Shortlist', 'Research', 'One strategy for all', 'New universe']],
    ]) {
      await app.go(screen);
      for (const tab of tabs) await app.click(tab).then(() => check(tab));
    }
    await app.click('Cancel');
    await app.go('Strategies');
    await app.click('+ Add a strategy');
    await app.click('Show all presets');
    await check('Gallery');
    await app.drop(fixture('small/date_value_pairs.csv'));
    await check('Import');
    expect(faults).toEqual([]);
  },
);
