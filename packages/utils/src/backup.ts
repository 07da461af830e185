/** How people name a copy that they put aside: `ru.old`, `ru_backup`, `ru (2)`, `ru.2024-05-01`. */
const BACKUP =
  /[-_. ](?:old|bak|backup|orig|copy|new|prev|tmp|temp|saved?)\d*(?:$|[-_. ])|[-_. ](?:19|20)\d\d[-\d]*$|\(\d+\)$|~$/i;

/**
 * Whether the name of a file or directory, without its extension, is that of a copy put aside.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function isBackup(name: string): boolean {
  return BACKUP.test(name);
}
