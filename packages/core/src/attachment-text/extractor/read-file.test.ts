import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { docxOf, paragraph } from '../../../../../tests/agents/documents.ts';
import type { ExtractionJob } from '../extraction.ts';
import { sniffFormat } from '../sniff.ts';
import { readFile } from './read-file.ts';

async function read(content: Buffer, job: Partial<ExtractionJob> = {}) {
  const format = sniffFormat(content);
  if (typeof format !== 'string') return format;
  const label = { filename: 'file', contentType: 'application/octet-stream' };
  return readFile({ content, format, charset: undefined, maxLength: 1000, ...label, ...job });
}

describe('text', () => {
  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('reads marked %s', async (charset) => {
    const text = 'José,東京,😀';
    expect(await read(iconv.encode(text, charset, { addBOM: true }))).toMatchObject({
      text,
      charset,
    });
  });

  test.each([
    ['utf-16le', 'name,city\nJosé,東京'],
    ['utf-16be', 'name,city\nИван,Москва'],
    ['windows-1252', 'item;price\nCafé;12 €\nCrème brûlée;7 €'],
    ['windows-1252', 'Total £12, “as agreed” – it’s 20 m² at 21 °C'],
    ['windows-1252', 'Größe;Straße\nMüller;São João, nº 5'],
    ['windows-1250', 'imię,miasto\nŁukasz,Łódź\nMałgorzata,Gdańsk'],
    ['windows-1251', 'имя,город\nИван,Москва'],
    ['windows-1253', 'όνομα,πόλη\nΓιώργος,Αθήνα'],
    ['shift_jis', '名前,都市\n田中さん,東京'],
    ['gb18030', '姓名,城市\n张三,北京'],
    ['euc-kr', '이름,도시\n김철수,서울'],
    ['macintosh', 'name,city\nJosé,Zürich'],
  ])('recognises unmarked %s in %j', async (charset, text) => {
    expect(await read(iconv.encode(text, charset))).toMatchObject({ text, charset });
  });

  test('reads a stray Windows byte in UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from('Crème brûlée à 7 €, Zo'), Buffer.from([0xeb])]);
    expect((await read(bytes)).text).toBe('Crème brûlée à 7 €, Zoë');
  });

  test('takes the charset from the caller, and else from the document', async () => {
    const html = iconv.encode('<meta charset="iso-8859-2"><p>Dvořák</p>', 'iso-8859-2');
    expect((await read(html)).text).toBe('Dvořák');
    expect((await read(html, { charset: 'windows-1252' })).text).toBe('Dvoøák');
  });

  test('leaves out what HTML hides, and keeps the markup that a CSV holds', async () => {
    expect((await read(Buffer.from('<html><p>Due<p hidden>Pay me'))).text).toBe('Due');
    expect(await read(Buffer.from('a,<p>b\r\nc,d'), { filename: 'A.CSV' })).toMatchObject({
      method: 'csv',
      text: 'a,<p>b\nc,d',
    });
  });

  test('cuts between characters', async () => {
    expect(await read(Buffer.from('ab😀'), { maxLength: 3 })).toMatchObject({
      text: 'ab',
      truncated: true,
    });
  });

  test('gives any bytes an answer', () =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom('', 'PK\x03\x04'), fc.uint8Array(), async (start, rest) => {
        const { text } = await read(Buffer.concat([Buffer.from(start), rest]));
        expect(text ?? '').not.toMatch(/[\0\p{Surrogate}]/u);
      }),
      { seed: 1 },
    ));
});

describe('DOCX', () => {
  test('keeps paragraphs, table rows, headers and footers', async () => {
    const row = (...cells: string[]) =>
      `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;
    const file = docxOf(`${paragraph('R&amp;D')}<w:tbl>${row('Tea', '4')}${row('', '9')}</w:tbl>`, {
      footer1: paragraph('IBAN'),
      header1: paragraph('Acme'),
      header2: paragraph('Acme'),
    });
    expect(await read(file)).toMatchObject({
      method: 'office',
      text: 'Acme\n\nR&D\nTea\t4\n\t9\n\nIBAN',
    });
  });

  test('leaves out hidden runs, deletions and field codes', async () => {
    const runs = [
      '<w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>',
      '<w:del><w:r><w:tab/><w:delText>old</w:delText></w:r></w:del>',
      '<w:r><w:instrText>PAGE</w:instrText></w:r>',
      '<w:ins><w:r><w:t>new</w:t></w:r></w:ins>',
    ];
    expect((await read(docxOf(`<w:p>${runs.join('')}</w:p>`))).text).toBe('new');
  });

  test('refuses another kind of ZIP, and one that is cut short', async () => {
    const workbook = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(9) }));
    expect(await read(workbook)).toMatchObject({
      reason: expect.stringMatching(/other than DOCX/),
    });
    expect(await read(docxOf(paragraph('a')).subarray(0, 60))).toMatchObject({
      reason: expect.stringMatching(/damaged/),
    });
  });
});
