import { expect, it } from '@jest/globals';
import { safeFilename, uniqueFilename } from './filenames.ts';

it.each([
  ['Übersicht 計画.pdf', 'Übersicht 計画.pdf'],
  ['../../etc/passwd', 'passwd'],
  ['C:\\Users\\ann\\a?.txt', 'a_.txt'],
  ['a\r\nb.txt. ', 'a b.txt'],
  ['photo\u202Egnp.exe', 'photognp.exe'],
  ['NUL.txt', '_NUL.txt'],
  ['..', 'attachment'],
])('makes %j safe', (name, safe) => {
  expect(safeFilename(name)).toBe(safe);
});

it('shortens a long name and keeps its extension', () => {
  expect(safeFilename(`${'計'.repeat(500)}.pdf`)).toMatch(/^計{70,83}\.pdf$/);
});

it('numbers names that differ only in case', () => {
  const taken = new Set<string>();
  const names = ['a.txt', 'A.txt', 'a-2.txt', 'a.txt'].map((name) => uniqueFilename(name, taken));
  expect(names).toEqual(['a.txt', 'A-2.txt', 'a-2-2.txt', 'a-3.txt']);
});
