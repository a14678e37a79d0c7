import { expect, test } from '@jest/globals';
import type { OutgoingAttachment } from '@mailstead/mime/compose';
import { loadSettings } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { checkFiles } from './files.ts';

const core = { settings: loadSettings({}) } as Core;
const LOGO = { contentType: 'image/png', contentId: 'logo' };

function check(changes: Partial<OutgoingAttachment>[], html: string | null = '<p>Hi</p>') {
  const file = {
    filename: 'a.pdf',
    contentType: 'application/pdf',
    contentId: null,
    content: Buffer.of(1),
  };
  const files = changes.map((change) => ({ ...file, ...change }));
  return () => checkFiles(core, { files, html }, { refuseExecutables: true });
}

test.each(['a.exe', 'A.BaT', 'a.pdf.scr', 'a.exe. .', 'a.exe/', 'a.e\u202exe'])(
  'blocks %j',
  (filename) => {
    expect(check([{ filename }])).toThrow('blocked');
  },
);

test.each(['a.exe.txt', 'exe', 'notes.executive'])('lets %j pass', (filename) => {
  expect(check([{ filename }])).not.toThrow();
});

test('files may come to 25 MB together, and no more', () => {
  const content = Buffer.alloc(25 * 2 ** 20);
  expect(check([{ content }])).not.toThrow();
  expect(check([{ content }, {}])).toThrow('25 MB');
});

test('a request may hold 100 files, and no more', () => {
  expect(check(Array(100).fill({}))).not.toThrow();
  expect(check(Array(101).fill({}))).toThrow('limit of 100');
});

test('an inline file is an image with an id of its own, beside HTML', () => {
  expect(check([LOGO])).not.toThrow();
  expect(check([LOGO], null)).toThrow('HTML');
  expect(check([{ contentId: 'logo' }])).toThrow('image/*');
  expect(check([LOGO, LOGO])).toThrow('no other');
  expect(check([{ ...LOGO, contentId: 'a>\r\nBcc: x' }])).toThrow('printable');
});
