import { useSearchParams } from 'react-router';

/** The query's parameters, and the query with some of them changed or, for null, removed. */
export function useQueryString(): [
  URLSearchParams,
  (changes: Record<string, string | null>) => string,
] {
  const [params] = useSearchParams();
  const withChanges = (changes: Record<string, string | null>): string => {
    const next = new URLSearchParams(params);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    return `?${next.toString()}`;
  };
  return [params, withChanges];
}
