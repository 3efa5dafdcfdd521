/** Keeps the screen on during `work`, where the device allows it. A phone that sleeps stops recording and computing. */
export async function stayingAwake<T>(work: () => Promise<T>): Promise<T> {
  const { wakeLock } = navigator as Partial<Navigator>;
  const locks: Promise<WakeLockSentinel | undefined>[] = [];
  // The system takes the lock back whenever the app is hidden.
  const lock = (): void => {
    if (wakeLock && !document.hidden) locks.push(wakeLock.request('screen').catch(() => undefined));
  };
  lock();
  document.addEventListener('visibilitychange', lock);
  try {
    return await work();
  } finally {
    document.removeEventListener('visibilitychange', lock);
    for (const held of locks) held.then((sentinel) => sentinel?.release()).catch(() => undefined);
  }
}
