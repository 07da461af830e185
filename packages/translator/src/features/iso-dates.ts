import { formatDate } from '../format/dates.js';
import type { Feature } from '../kernel/steps.js';
import { timeZoneOf, toEachMember } from './each-member.js';

/** The modifiers `YEAR`, `DATE`, `TIME` and `DT`, which give the same text in every language. */
export const isoDates: Feature = {
  name: 'isoDates',
  steps: {
    isoDates: /* @__PURE__ */ toEachMember((value, { source }, call) =>
      formatDate(source, value, timeZoneOf(call)),
    ),
  },
};
