// The smallest files that real readers open, made here so that a test shows what is in them.
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';

/** A PDF with one page for each content stream. */
export function pdfOf(...contents: (string | Buffer)[]): Buffer {
  const pages = contents.flatMap((content, index) => {
    const stream = deflateSync(content, { level: 1 }).toString('latin1');
    return [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F1 3 0 R>>>>/Contents ${5 + 2 * index} 0 R>>`,
      `<</Filter/FlateDecode/Length ${stream.length}>>\nstream\n${stream}\nendstream`,
    ];
  });
  const kids = contents.map((_, index) => `${4 + 2 * index} 0 R`).join(' ');
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Kids[${kids}]/Count ${contents.length}>>`,
    '<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>',
    ...pages,
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + trailer, 'latin1');
}

export function pdfPage(...lines: string[]): string {
  return `BT /F1 12 Tf 14 TL 72 770 Td ${lines.map((line) => `(${line}) Tj T*`).join(' ')} ET`;
}

export function docxOf(body: string, parts: Record<string, string> = {}): Buffer {
  const files = { document: `<w:document><w:body>${body}</w:body></w:document>`, ...parts };
  const entries = Object.entries(files).map(([name, xml]) => [`word/${name}.xml`, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

export function paragraph(text: string): string {
  return `<w:p><w:r><w:t>${text}</w:t></w:r></w:p>`;
}

/** A DOCX that is about a thousandth of the size of its text. */
export function docxBomb(megabytes: number): Buffer {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, 'a'), { finishFlush: constants.Z_FULL_FLUSH });
  const stream = Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
  // Stored as it is, then marked as deflated in the central directory.
  const zip = Buffer.from(zipSync({ 'word/document.xml': stream }, { level: 0 }));
  const entry = zip.lastIndexOf('PK\x01\x02');
  zip.writeUInt16LE(8, entry + 10);
  zip.writeUInt32LE(megabytes * 2 ** 20, entry + 24);
  return zip;
}
