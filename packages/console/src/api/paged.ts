import {
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  type UseQueryOptions,
} from '@tanstack/react-query';

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export type Paged<Item> = UseInfiniteQueryResult<Item[]>;

/** A list that is paged by cursor. Its `data` is the items of every page that was asked for. */
export function usePaged<Item>(
  queryKey: UseQueryOptions['queryKey'],
  fetchPage: (cursor: string | undefined) => Promise<Page<Item>>,
  refetchInterval?: number,
): Paged<Item> {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => fetchPage(pageParam || undefined),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    refetchInterval,
  });
}
