/** Runs `work` once `cost` fits in what is left. */
export type Budget = <T>(cost: number, work: () => Promise<T>) => Promise<T>;

/** First come, first served, so that cheap work cannot starve dear work. No cost may exceed `total`. */
export function openBudget(total: number): Budget {
  const waiting: { cost: number; start: () => void }[] = [];
  let left = total;

  function admit(): void {
    for (let next = waiting[0]; next && next.cost <= left; next = waiting[0]) {
      waiting.shift();
      left -= next.cost;
      next.start();
    }
  }

  return async (cost, work) => {
    await new Promise<void>((start) => {
      waiting.push({ cost, start });
      admit();
    });
    try {
      return await work();
    } finally {
      left += cost;
      admit();
    }
  };
}
