import { expect, it } from 'vitest';
import { moveItems } from '../../src/design/edits/items.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { designText } from '../../src/files/design-file.ts';
import { download, openFile, press, startApp } from './app.ts';

const openPage = startApp();

it('a finding can be waived with a reason, or mended in two clicks', { timeout: 90_000 }, async () => {
  const page = await openPage();
  const verdict = page.locator('.layout-verdict');
  const barge = { ...fromTemplate('barge'), site: undefined, stationKeeping: undefined, loadCases: [] };
  await openFile(page, 'barge.json', designText(moveItems(barge, ['metering'], [0, 5.5, 0])));
  await verdict.getByText(/Metering leaves 0.\d m for the starboard escape route/).click();

  await press(page, 'Waive…');
  await page.getByLabel('Reason for the waiver').fill('The route passes under it');
  await page.keyboard.press('Enter');
  await verdict.getByText('No findings, 1 waived').waitFor();
  await press(page, 'Withdraw');

  await press(page, 'Mend');
  await press(page, 'Accept');
  await verdict.getByText('✓ No findings', { exact: true }).waitFor();
  const metering = (await download(page)).design.items.find(({ id }) => id === 'metering');
  expect(metering.centre[1]).toBeCloseTo(14, 1);
  expect(metering.waivers).toBeUndefined();
});
