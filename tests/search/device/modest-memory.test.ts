import { runtimeFault, withModestMemory } from '../../../src/search/device/modest-memory';

const { Memory } = WebAssembly;
const askForFourGigabytes = async () => new WebAssembly.Memory({ initial: 256, maximum: 65_536, shared: true });

function deviceThatGrants(megabytes: number) {
  const asked: number[] = [];
  WebAssembly.Memory = class extends Memory {
    constructor(wanted: WebAssembly.MemoryDescriptor) {
      asked.push(Number(wanted.maximum) / 16);
      if (Number(wanted.maximum) / 16 > megabytes) throw new RangeError('Refused');
      super(wanted);
    }
  };
  return asked;
}

afterEach(() => (WebAssembly.Memory = Memory));

it.each([
  [4096, [512]],
  [300, [512, 256]],
])('asks a device that grants %i MB for %j', async (granted, expected) => {
  const asked = deviceThatGrants(granted);
  const before = WebAssembly.Memory;
  expect(await withModestMemory(askForFourGigabytes)).toBeInstanceOf(Memory);
  expect([asked, WebAssembly.Memory === before]).toEqual([expected, true]);
});

it('names memory as the cause when even the least is refused', async () => {
  deviceThatGrants(100);
  expect(await withModestMemory(askForFourGigabytes).catch(runtimeFault)).toBe('It ran out of memory.');
});
