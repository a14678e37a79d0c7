// Reports as other mail systems write them.

function report(subject: string, type: string, fields: string, quotedHeaders: string) {
  return `From: Mail Delivery System <mailer-daemon@example.net>
Subject: ${subject}
MIME-Version: 1.0
Content-Type: multipart/report; report-type=${type}; boundary=b

--b
Content-Type: text/plain

This is a report.
--b
Content-Type: message/${type}

${fields}
--b
Content-Type: text/rfc822-headers

${quotedHeaders}
--b--
`.replaceAll('\n', '\r\n');
}

export function dsn(
  about: { messageId: string; subject: string },
  recipient: string,
  action: 'failed' | 'delayed' | 'delivered',
  reply: string,
) {
  const fields = `Reporting-MTA: dns; mx.example.net

Final-Recipient: rfc822; ${recipient}
Action: ${action}
Status: ${reply.split(' ')[1]}
Diagnostic-Code: smtp; ${reply}
`;
  const headers = `Message-ID: ${about.messageId}\n`;
  return report(`Report on ${about.subject}`, 'delivery-status', fields, headers);
}

export function arf(about: { messageId: string; subject: string }, fields: string) {
  const all = `Feedback-Type: abuse\nUser-Agent: Example/1\nVersion: 1\n${fields}\n`;
  const headers = `Message-ID: ${about.messageId}\n`;
  return report(`Report on ${about.subject}`, 'feedback-report', all, headers);
}
