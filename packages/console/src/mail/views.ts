export const VIEWS = [
  { name: 'Inbox', id: 'inbox', filter: { folder: 'inbox' } },
  { name: 'Unread', id: 'unread', filter: { folder: 'inbox', unread: 'true' } },
  { name: 'Archive', id: 'archive', filter: { folder: 'archive' } },
  { name: 'Spam', id: 'spam', filter: { folder: 'spam' } },
  { name: 'Blocked', id: 'blocked', filter: { folder: 'blocked' } },
] as const;

export function viewOf(params: URLSearchParams): (typeof VIEWS)[number] {
  return VIEWS.find(({ id }) => id === params.get('view')) ?? VIEWS[0];
}
