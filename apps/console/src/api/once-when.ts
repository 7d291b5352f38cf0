/** An `enabled` for a query on every row of a list, which each ruling would otherwise send again. */
export function onceWhen(isWanted: boolean) {
  return ({ state }: { state: { data: unknown } }) => isWanted && state.data === undefined;
}
