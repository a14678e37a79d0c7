import MailComposer from 'nodemailer/lib/mail-composer';
import type { Composition } from './types.ts';

export function composeMessage(composition: Composition): Promise<Buffer> {
  const { from, fromName, inReplyTo, html, attachments, ...rest } = composition;
  return new MailComposer({
    ...rest,
    from: { address: from, name: fromName ?? '' },
    inReplyTo: inReplyTo ?? undefined,
    html: html ?? undefined,
    attachments: attachments.map(({ contentId, ...file }) => ({
      ...file,
      cid: contentId ?? undefined,
    })),
    newline: 'windows',
    disableFileAccess: true,
    disableUrlAccess: true,
  })
    .compile()
    .build();
}
