import { cutText, type Extraction, type ExtractionJob } from '../extraction.ts';

/** A process reads one file, so it loads only the reader for that format. */
export async function readFile(job: ExtractionJob): Promise<Extraction> {
  const extraction = await readWhole(job);
  if (extraction.text === null) return extraction;
  const text = extraction.text.replace(/\r\n?/g, '\n').replace(/[\0\p{Surrogate}]/gu, '');
  return { ...extraction, ...cutText(text, job.maxLength) };
}

async function readWhole(job: ExtractionJob): Promise<Extraction> {
  switch (job.format) {
    case 'pdf':
      return (await import('./pdf.ts')).readPdf(job);
    case 'zip':
      return (await import('./docx.ts')).readDocx(job);
    case 'text':
      return (await import('./text.ts')).readText(job);
  }
}
