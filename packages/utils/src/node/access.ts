import { fchmodSync, fchownSync, type Stats } from 'node:fs';
import { attempt } from './system-error.js';

const KEEP_OWNER = -1;

/** Gives an open file this mode, and as much of this owner and group as we are allowed to. */
export function copyAccess(descriptor: number, like: Pick<Stats, 'uid' | 'gid' | 'mode'>): void {
  try {
    fchownSync(descriptor, like.uid, like.gid);
  } catch {
    // Only root may give a file away, but any member of a group may give it to that group.
    attempt(() => fchownSync(descriptor, KEEP_OWNER, like.gid));
  }
  fchmodSync(descriptor, like.mode & 0o7777);
}
