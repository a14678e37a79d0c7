import type { Dns } from '@mailstead/runtime';
import type { DNSResolver } from 'mailauth';

/** The resolver that mailauth wants, for one message: it asks each question once, and stops at the deadline. */
export function timedResolver(dns: Dns, deadline: AbortSignal): DNSResolver {
  const answers = new Map<string, Promise<unknown[]>>();
  const timeout = (): Error => Object.assign(new Error('Out of time'), { code: 'ETIMEOUT' });
  const expiry = new Promise<never>((_resolve, reject) =>
    deadline.addEventListener('abort', () => reject(timeout())),
  );
  expiry.catch(() => undefined);

  const resolver = (name: string, type: string): Promise<unknown[]> => {
    const question = `${type} ${name}`;
    const answer =
      answers.get(question) ??
      (deadline.aborted ? expiry : Promise.race([ask(dns, name, type), expiry]));
    answers.set(question, answer);
    return answer;
  };
  // @ts-expect-error mailauth's type leaves out MX records, which its SPF check asks for.
  return resolver;
}

function ask(dns: Dns, name: string, type: string): Promise<unknown[]> {
  switch (type) {
    case 'A':
      return dns.resolve4(name);
    case 'AAAA':
      return dns.resolve6(name);
    case 'MX':
      return dns.resolveMx(name);
    case 'PTR':
      return dns.resolvePtr(name);
    default:
      return dns.resolveTxt(name);
  }
}
