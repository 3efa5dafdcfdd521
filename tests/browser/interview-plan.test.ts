import { eventually, openHost } from '../support/host';
import { sidebarOf } from '../support/sidebar';

const MAP = 'Zettels/Sourdough (map).md';

let host;
afterEach(() => host.close());

test('a plan is shown and changed, its open threads are offered later, and both sittings share a map', async () => {
  host = await openHost({ sidebarWidth: 300 });
  const sidebar = sidebarOf(host);
  await host.command('open-interview');
  await sidebar.el.getByLabel('Length').selectOption('5');
  await sidebar.start('Sourdough');
  await sidebar.shows(/0 of 3 threads done · about 5 min left/);
  await sidebar.say('So last week I forgot a loaf in the fridge for two days. It was the best bread I ever made.');
  await sidebar.say('Time gives bread more flavour than any ingredient does.');
  await sidebar.shows(/1 of 3 threads done/);
  await sidebar.el.getByLabel('Add a thread').fill('Rye');
  await sidebar.el.getByLabel('Add a thread').press('Enter');
  await sidebar.shows(/1 of 4 threads done/);
  await sidebar.button('Skip “What changed your mind?”').click();
  await sidebar.shows(/Let’s turn to “Rye”/);
  await sidebar.finish();
  await sidebar.button('Make a map of this topic').click();
  await sidebar.shows(/On the map/);
  const first = await host.read(MAP);
  expect(first).toMatch(/- \[\[Time gives bread[^]*## Open questions\n\n- What goes wrong\?\n- Rye\n/);

  await sidebar.button('All interviews').click();
  await sidebar.el.locator('.zi-left-open', { hasText: 'Rye' }).click();
  await sidebar.shows(/Rye[^]*Send/);
  await sidebar.asked(1);
  await sidebar.say('I once treated a rye starter like a wheat one. Within a morning it had gone sour and collapsed.');
  await sidebar.say('Rye starters ripen faster than wheat starters do.');
  await sidebar.finish();
  await sidebar.button('Add to “Sourdough (map)”').click();
  await eventually(async () => expect(await host.read(MAP)).toMatch(/\[\[Rye starters ripen[^]*- Rye \(answered in /));
  await sidebar.button('Undo the map').click();
  await eventually(async () => expect(await host.read(MAP)).toBe(first));
});

test('on a phone, Return breaks the line and only Send sends', async () => {
  host = await openHost({ phone: true });
  const sidebar = sidebarOf(host);
  await sidebar.start('Bread');
  await sidebar.box.pressSequentially('One.\n\nTwo.');
  await sidebar.button('Send').click();
  await sidebar.asked(2);
  expect(await sidebar.note()).toContain('One. ^a1-1\n\nTwo. ^a1\n');
});

test('Review first writes nothing until it is saved, and the interview stays open meanwhile', async () => {
  host = await openHost({ sidebarWidth: 300 });
  const sidebar = sidebarOf(host);
  const dialog = host.page.locator('.zi-review-modal');
  await sidebar.start('Sourdough');
  await sidebar.say('So last week I forgot a loaf in the fridge for two days. It was the best bread I ever made.');
  await sidebar.box.fill('Time gives bread more flavour than any ingredient does.');
  await sidebar.button('Review first').click();
  expect(await dialog.getByLabel('Title').inputValue()).toBe('Time gives bread more flavour than any ingredient does');
  await dialog.getByLabel('Title').fill('Time makes the flavour');
  await dialog.getByRole('button', { name: 'Later' }).click();
  await sidebar.button('Send').waitFor();
  expect([await sidebar.zettels(), await sidebar.note()]).toEqual([{}, expect.stringContaining('status: active')]);

  await sidebar.button('Review first').click();
  await dialog.getByRole('button', { name: 'Save 1 Zettel' }).click();
  await sidebar.button('Make a map of this topic').waitFor();
  expect(Object.keys(await sidebar.zettels())).toEqual(['Zettels/Time makes the flavour.md']);
});
