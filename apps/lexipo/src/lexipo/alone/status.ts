// `lexipo status` in a bundle of its own, which starts sooner without the scanners and the checks.
import { main } from '@lexipo/command-kit';
import { command } from '../commands/status.js';
import { SUMMARIES } from '../commands/summaries.js';
import { runnerOf } from '../dispatch.js';

main(
  'lexipo',
  runnerOf({ status: { summary: SUMMARIES.status, load: async () => ({ command }) } }),
);
