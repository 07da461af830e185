import type { MessageParts } from '@lexipo/translator';
import { type FunctionalComponent, h, type Slots, type VNode, type VNodeArrayChildren } from 'vue';

type MakeParts = (slots: Slots) => VNodeArrayChildren;

/** Makes its parts when it is rendered, since only then are the slots of `Rich` known. */
const Parts: FunctionalComponent<{ make: MakeParts }> = ({ make }, { slots }) => make(slots);
Parts.props = ['make'];

const nodeOf = (make: MakeParts): VNode => h(Parts, { make });

/** The node of a message with tags. A tag takes the slot of its name, or else the value. */
export function richNode(
  message: MessageParts,
  translateRich: (message: MessageParts) => VNodeArrayChildren,
): VNode {
  return nodeOf((slots) => {
    const tags = Object.entries(slots).flatMap(([name, slot]) => {
      if (typeof slot !== 'function') return [];
      return [[name, (parts: VNodeArrayChildren = []) => slot({ children: nodeOf(() => parts) })]];
    });
    if (tags.length === 0) return translateRich(message);
    return translateRich({
      ...message,
      values: { ...message.values, ...Object.fromEntries(tags) },
    });
  });
}

/**
 * Shows the result of `__r` or a related function in a template. Each tag of the message is a slot,
 * whose `children` are what stands inside the tag.
 * @example
 * <Rich :text="__r('Read the <link>terms</link>')">
 *   <template #link="{ children }"><a href="/terms"><Rich :text="children" /></a></template>
 * </Rich>
 */
export const Rich: FunctionalComponent<
  { text: VNode },
  Record<never, never>,
  Record<string, (props: { children: VNode }) => unknown>
> = ({ text }, { slots }) => h(Parts, { make: text.props?.make }, slots);
/** Vue needs the names of the props at run time too. */
Rich.props = ['text'];
