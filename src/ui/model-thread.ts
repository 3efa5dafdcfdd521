import modelWorker from 'worker:../app/model-worker';
import { startThread, type Thread } from '../search/threads/thread';

/** A new worker for one of the on-device models. */
export function startModelWorker<T>(): Thread<T> {
  return startThread(modelWorker(), null);
}
