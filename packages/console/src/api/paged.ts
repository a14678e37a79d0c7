import { useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';

interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export type Paged<Item> = UseInfiniteQueryResult<Item[]>;

/** A list that is paged by cursor. Its `data` is the items of every page that was asked for. */
export function usePaged<Item>(
  options: { queryKey: unknown[]; refetchInterval?: number; gcTime?: number },
  fetchPage: (cursor: string | undefined) => Promise<Page<Item>>,
): Paged<Item> {
  return useInfiniteQuery({
    ...options,
    queryFn: ({ pageParam }) => fetchPage(pageParam || undefined),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
  });
}
