import { Exchange } from '../../src/models/network';

const MINUTE = 60_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('gives up on a silent service, but not on a slow one', () => {
  const exchange = new Exchange('Gemini');
  jest.advanceTimersByTime(9 * MINUTE);
  exchange.heard();
  jest.advanceTimersByTime(9 * MINUTE);
  expect(exchange.signal.aborted).toBe(false);
  jest.advanceTimersByTime(MINUTE);
  expect(exchange.signal.reason).toMatchObject({ kind: 'network' });
});

it('leaves no timer once closed', () => {
  new Exchange('Gemini').close();
  expect(jest.getTimerCount()).toBe(0);
});
