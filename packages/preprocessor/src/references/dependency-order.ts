export interface Ordering<Node> {
  /** Each node stands after those that it depends on, unless they share a cycle. */
  order: Node[];
  cyclic: Set<Node>;
}

interface Visit<Node> {
  node: Node;
  dependencies: readonly Node[];
  next: number;
  /** Its place among the unfinished nodes, and the lowest such place that it leads back to. */
  place: number;
  lowest: number;
}

/** Tarjan's strongly connected components, without recursion: a chain may be of any length. */
export function dependencyOrder<Node extends object>(
  nodes: Iterable<Node>,
  dependenciesOf: (node: Node) => readonly Node[],
): Ordering<Node> {
  const order: Node[] = [];
  const cyclic = new Set<Node>();
  const unfinished: Node[] = [];
  /** Infinity once a node is in `order`, so that it lowers nothing. */
  const placeOf = new Map<Node, number>();
  const path: Visit<Node>[] = [];

  const enter = (node: Node): void => {
    const place = unfinished.length;
    unfinished.push(node);
    placeOf.set(node, place);
    path.push({ node, dependencies: dependenciesOf(node), next: 0, place, lowest: place });
  };
  const leave = ({ node, dependencies, place, lowest }: Visit<Node>): void => {
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < place) return;
    const component = unfinished.splice(place);
    const isCycle = component.length > 1 || dependencies.includes(node);
    for (const member of component) {
      placeOf.set(member, Infinity);
      order.push(member);
      if (isCycle) cyclic.add(member);
    }
  };

  for (const root of nodes) {
    if (!placeOf.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const dependency = visit.dependencies[visit.next++];
      if (dependency === undefined) {
        path.pop();
        leave(visit);
        continue;
      }
      const place = placeOf.get(dependency);
      if (place === undefined) enter(dependency);
      else visit.lowest = Math.min(visit.lowest, place);
    }
  }
  return { order, cyclic };
}
