import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { showToast } from '../ui/toast.tsx';
import { noticeSignOut, queryClient } from './cache.ts';

/** A write, after which whatever is on screen is read again. A failure shows as a toast. */
export function useAction<Result, Input = void>(
  write: (input: Input) => Promise<Result>,
  onError = (error: Error): void => showToast(error.message, 'bad'),
): UseMutationResult<Result, Error, Input> {
  return useMutation({
    mutationFn: write,
    onSuccess: () => void queryClient.invalidateQueries(),
    onError(error) {
      noticeSignOut(error);
      onError(error);
    },
  });
}
