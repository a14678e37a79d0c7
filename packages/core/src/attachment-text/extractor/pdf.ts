import { getDocumentProxy } from 'unpdf';
import { type Extraction, type ExtractionJob, noText } from '../extraction.ts';

interface Annotation {
  fieldName?: string;
  fieldValue?: string | string[] | null;
  hidden?: boolean;
}

export async function readPdf({ content, maxLength }: ExtractionJob): Promise<Extraction> {
  try {
    const text = await pagesOf(content, maxLength);
    if (text !== '') return { method: 'pdf', text, truncated: false, charset: null };
    return noText('pdf_error', 'This PDF has no text layer, as with a scan; there is no OCR');
  } catch (error) {
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    return noText('pdf_error', isLocked ? 'This PDF needs a password' : 'This PDF is damaged');
  }
}

/** Stops at the first page that goes past `maxLength`. */
async function pagesOf(content: Uint8Array, maxLength: number): Promise<string> {
  // PDF.js refuses a Buffer, and takes over the memory that it is given.
  const document = await getDocumentProxy(new Uint8Array(content));
  let text = '';
  for (let number = 1; number <= document.numPages && text.length <= maxLength; number++) {
    const page = await document.getPage(number);
    const { items } = await page.getTextContent();
    const runs = items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : ''));
    const pageText = [runs.join(''), ...(await page.getAnnotations()).flatMap(filledField)]
      .join('\n')
      .trim();
    text += text && pageText ? `\n\n${pageText}` : pageText;
    page.cleanup();
  }
  return text;
}

/** What was typed into a form is not part of its page's text. */
function filledField({ fieldName, fieldValue, hidden }: Annotation): string[] {
  const value = [fieldValue ?? []].flat().join(', ');
  return fieldName && value && !hidden ? [`${fieldName}: ${value}`] : [];
}
