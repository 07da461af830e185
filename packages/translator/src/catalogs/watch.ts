import { identify } from '../locales/identify.js';
import { isSameWriting, wantedBy } from '../locales/request.js';

/** Counting the catalogs takes as long as a look-up, or much longer where there are many. */
const MESSAGES_PER_POLL = 256;

/** Whether a locale is the first one requested, so that no catalog added later can be better. */
export function isFirstChoice(locale: string, request: string): boolean {
  const [wanted] = wantedBy(request, identify);
  if (wanted === undefined) return true;
  const [wish, served] = [identify(wanted), identify(locale)];
  return isSameWriting(wish, served) && wish?.likelyRegion === served?.likelyRegion;
}

/**
 * A function to call before each message. It polls each time, until the program has shown many
 * messages without a pause. Then it polls now and then, until the next pause.
 */
export function pollSparingly(poll: () => void): () => void {
  let messages = 0;
  const reset = (): void => {
    messages = 0;
  };
  return () => {
    if (messages === 0) queueMicrotask(reset);
    messages++;
    if (messages < MESSAGES_PER_POLL || messages % MESSAGES_PER_POLL === 0) poll();
  };
}
