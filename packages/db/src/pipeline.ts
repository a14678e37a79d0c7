import type pg from 'pg';
import { prepared, type Result, rowsOf, type Statements } from './statements.ts';

/**
 * A transaction whose statements leave together, and run in order. `$executeRaw` does not wait for
 * the server: if its statement fails, so does each later read, and the commit.
 */
export interface Pipeline extends Statements {
  /** Commits right behind the statements that are on their way. Further calls share the result. */
  $commit(): Promise<unknown>;
}

/** Past this much unsent, a writer waits, so that large rows do not pile up in memory. */
const MAX_UNSENT_BYTES = 2 ** 20;

/** Begins a transaction on a client in the driver's pipeline mode. */
export function pipelineOn(client: pg.PoolClient): Pipeline {
  const socket = client.connection.stream;
  let failure: Error | undefined;
  let commit: Promise<Result> | undefined;

  function send(statement: pg.QueryArrayConfig): Promise<Result> {
    const answer = new Promise<Result>((resolve, reject) => {
      if (commit) return reject(new Error('A statement came after its transaction was committed'));
      // The server knows nothing of a value that the driver could not encode, and would commit.
      if (failure) return reject(failure);
      if (!socket.writableCorked) {
        socket.cork();
        process.nextTick(() => socket.uncork());
      }
      client.query<unknown[]>(statement, (error: Error | null, result) => {
        // Later statements only say that the transaction is aborted, and COMMIT says nothing.
        failure ??= error ?? undefined;
        if (failure) reject(failure);
        else resolve(result);
      });
    });
    answer.catch(() => undefined);
    return answer;
  }

  void send({ text: 'BEGIN', rowMode: 'array' });
  return {
    $queryRaw: async (text, ...values) => rowsOf(await send(prepared(text, values))),
    async $executeRaw(text, ...values) {
      const answer = send(prepared(text, values));
      if (socket.writableLength > MAX_UNSENT_BYTES) await answer;
    },
    $commit: () => (commit ??= send({ text: 'COMMIT', rowMode: 'array' })),
  };
}
