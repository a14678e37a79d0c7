import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createSecrets } from '../secrets.ts';
import { returnPathFor, signedMessageId } from './return-path.ts';

const core = { secrets: createSecrets('one secret'), settings: { domain: 'mailstead.test' } };
const pathFor = (id: string) => returnPathFor(core, id, 'sales@acme.example');

test('a return path fits 64 octets, and names its message in either case', () => {
  const property = fc.property(fc.uuid(), (id) => {
    expect(pathFor(id)).toMatch(/^[^@]{1,64}@send\.acme\.example$/);
    expect(signedMessageId(core, `Return-Path: <${pathFor(id).toUpperCase()}>`)).toBe(id);
  });
  fc.assert(property, { seed: 6 });
});

test('a changed character or another secret makes it worthless', () => {
  const stranger = { secrets: createSecrets('another secret') };
  const property = fc.property(fc.uuid(), fc.nat(59), (id, at) => {
    const path = pathFor(id);
    const changed = path.slice(0, at) + (path[at] === '0' ? '1' : '0') + path.slice(at + 1);
    expect([signedMessageId(core, changed), signedMessageId(stranger, path)]).toEqual([null, null]);
  });
  fc.assert(property, { seed: 6 });
});
