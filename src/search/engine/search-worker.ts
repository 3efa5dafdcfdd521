import { Store } from '../store/store';
import { serve } from '../threads/thread';
import kernel from '../vectors/scan.wat';
import { compileKernel } from '../vectors/vector-table';
import { Engine, INDEX_VERSION } from './engine';

serve(async (database: string) => {
  // When its database is wiped the worker ends, and a new one builds the index again.
  const store = await Store.open(database, () => self.close(), INDEX_VERSION);
  return Engine.open(store, await compileKernel(kernel));
});
