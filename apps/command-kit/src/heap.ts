const MANY_MESSAGES = 100_000;

/**
 * V8 lets the heap grow to several times what is in use before it collects. With this many
 * messages that is gigabytes, so it is told to collect sooner.
 */
export function limitHeapFor(messageCount: number): void {
  if (messageCount <= MANY_MESSAGES) return;
  process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=10');
}
