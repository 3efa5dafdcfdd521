import { lackingApis } from '../../tools/lint/old-ios.cjs';
import { eventually, openHost } from '../support/host';
import { sidebarOf } from '../support/sidebar';

test('keeps the galaxy clear of the navigation bar', async () => {
  const host = await openHost({ files: { 'Cats.md': 'Cats sleep all day.' }, phone: true });
  await host.command('open-galaxy');
  const galaxy = (await host.page.locator('.zi-galaxy').boundingBox())!;
  const bar = (await host.page.locator('.workspace-ribbon').boundingBox())!;
  expect(galaxy.y + galaxy.height).toBeCloseTo(bar.y, 0);
});

test('interviews, links and undoes with only what the oldest supported iOS has', async () => {
  const host = await openHost({ vault: 'demo', phone: true, lacking: lackingApis(), settings: { welcomed: true } });
  expect(await host.page.evaluate(() => ['canParse' in URL, 'union' in Set.prototype])).toEqual([false, false]);
  await host.command('open-galaxy');
  await host.page.locator('.zi-galaxy canvas').waitFor();
  const sidebar = sidebarOf(host);
  await host.command('new-interview');
  await sidebar.el.locator('.zi-topic-input').fill('Estimates');
  await sidebar.el.locator('.zi-topic-input').press('Enter');
  await sidebar.asked(1);
  await sidebar.box.fill('One shared buffer at the end protects a plan better than padding each task.');
  await sidebar.button('Send').click();
  await sidebar.asked(2);
  await sidebar.finish();
  expect(Object.values(await sidebar.zettels()).join()).toContain('## Related');
  await host.command('undo-last');
  await eventually(async () => expect(await sidebar.zettels()).toEqual({}));
});
