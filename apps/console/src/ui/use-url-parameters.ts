import { useSearchParams } from 'react-router';

type Changes = Record<string, string | null | undefined>;

/** Filters kept in the address. An empty value takes its parameter away, and any change returns to page 1. */
export function useUrlParameters() {
  const [parameters, setParameters] = useSearchParams();
  function change(changes: Changes, options?: { replace: boolean }): void {
    const all = Object.entries<Changes[string]>({
      ...Object.fromEntries(parameters),
      page: null,
      ...changes,
    });
    setParameters(
      all.flatMap(([name, value]): [string, string][] => (value ? [[name, value]] : [])),
      options,
    );
  }
  return {
    parameters,
    change,
    page: Math.max(1, Number.parseInt(parameters.get('page') ?? '') || 1),
    setPage: (page: number) => change({ page: page > 1 ? String(page) : null }),
    /** The parameter's value if it is one of these. */
    oneOf: <Value extends string>(name: string, values: readonly Value[]) =>
      values.find((value) => value === parameters.get(name)),
  };
}
