const MAX_LENGTH = 512 * 1024;
/** Tags and style rules, which is where the time goes. A long newsletter has some thousands. */
const MAX_MARKS = 12_000;

/** As much of a stranger's HTML as can be read without holding up the event loop. */
export function clipHtml(html: string): string {
  const start = html.slice(0, MAX_LENGTH);
  const mark = /[<{]/g;
  for (let marks = 0; mark.test(start); marks++) {
    if (marks === MAX_MARKS) return start.slice(0, mark.lastIndex - 1);
  }
  return start;
}
