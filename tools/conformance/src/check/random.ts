export type Picker = <Value>(values: readonly Value[]) => Value;

/** Park and Miller's generator: the same samples on every run. */
export function seededPicker(): Picker {
  let state = 1;
  return (values) => {
    state = (state * 48_271) % 2_147_483_647;
    return values[state % values.length]!;
  };
}
