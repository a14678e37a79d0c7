/** The domain of the return path. Its own SPF record leaves the domain's existing one alone. */
export function bounceDomainOf(name: string): string {
  return `send.${name}`;
}
