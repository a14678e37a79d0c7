/** A filter that only widens as names are added. Adding none means all, future ones included. */
class Selection {
  #all = false;
  /** Those chosen; or, once all are, those dropped since. */
  readonly #names = new Set<string>();

  get isEmpty(): boolean {
    return !this.#all && this.#names.size === 0;
  }

  /** As the protocol lists a filter: empty for all. */
  get named(): string[] {
    return this.#all ? [] : [...this.#names];
  }

  has(name: string): boolean {
    return this.#names.has(name) !== this.#all;
  }

  add(names: string[]): void {
    if (names.length === 0) this.reset(true);
    for (const name of names) this.#mark(name, true);
  }

  drop(names: string[]): void {
    if (names.length === 0) this.reset(false);
    for (const name of names) this.#mark(name, false);
  }

  reset(all: boolean): void {
    this.#all = all;
    this.#names.clear();
  }

  #mark(name: string, chosen: boolean): void {
    if (chosen === this.#all) this.#names.delete(name);
    else this.#names.add(name);
  }
}

/** What one socket has asked to hear. Subscriptions add up. */
export class Subscription {
  readonly #inboxes = new Selection();
  readonly #types = new Selection();

  get isEmpty(): boolean {
    return this.#inboxes.isEmpty;
  }

  get filters(): { inbox_ids: string[]; event_types: string[] } {
    return { inbox_ids: this.#inboxes.named, event_types: this.#types.named };
  }

  add(inboxIds: string[], types: string[]): void {
    this.#inboxes.add(inboxIds);
    this.#types.add(types);
  }

  /** Naming no inbox drops everything. */
  drop(inboxIds: string[]): void {
    this.#inboxes.drop(inboxIds);
    if (this.isEmpty) this.#types.reset(false);
  }

  matches(inboxId: string, type: string): boolean {
    return this.#inboxes.has(inboxId) && this.#types.has(type);
  }
}
