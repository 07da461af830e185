import { formatDate } from '../format/dates.js';
import { timeZoneOf, toEachMember } from '../format/each-member.js';
import type { Feature } from '../kernel/steps.js';
import { fillText } from './placeholders.js';

/** The modifiers `YEAR`, `DATE`, `TIME` and `DT`, which give the same text in every language. */
export const isoDates: Feature = {
  name: 'isoDates',
  steps: {
    fillText,
    isoDates: /* @__PURE__ */ toEachMember((value, { source }, call) =>
      formatDate(source, value, timeZoneOf(call)),
    ),
  },
};
