import { isIP } from 'node:net';
import type { Core } from '@mailstead/core';
import type { Outcome } from '@mailstead/core/delivery';
import { isDeadAddress } from '@mailstead/mime/reports';
import type { Settings } from '@mailstead/runtime';
import { createTransport } from 'nodemailer';
import { domainOf, type Parcel } from '../parcel.ts';
import { findRoute, type Target } from './mx.ts';
import { type Answer, sessionOptions, transact } from './smtp.ts';
import type { Transport } from './transport.ts';

/** Delivers to the mail servers of one domain, which all the recipients share. */
export function directTransport({ settings, dns }: Core): Transport {
  return async (parcel, recipients) => {
    const domain = domainOf(recipients[0] ?? '');
    const route = await findRoute(dns, domain, settings.delivery.directAllow);
    if ('outcome' in route) {
      return { outcomes: recipients.map((address) => ({ address, ...route.outcome })) };
    }

    let answers: Answer[] = [];
    for (const target of route.targets) {
      answers = await offer(settings, target, parcel, recipients);
      if (!answers.every(isServerTrouble)) break;
    }
    return { outcomes: answers.map((answer) => outcomeOf(answer, recipients.length === 1)) };
  };
}

/** RFC 7435: any encryption beats none, so a certificate is not checked, and broken TLS is no bar. */
async function offer(
  settings: Settings,
  { host, ip }: Target,
  parcel: Parcel,
  recipients: string[],
): Promise<Answer[]> {
  const options = {
    ...sessionOptions(settings),
    host: ip,
    port: settings.delivery.directPort,
    servername: isIP(host) || host.startsWith('[') ? undefined : host,
    secure: false,
    opportunisticTLS: true,
    tls: { rejectUnauthorized: false },
  };
  const answers = await transact(createTransport(options), parcel, recipients);
  if (answers.every(({ stage }) => stage !== 'tls')) return answers;
  return transact(createTransport({ ...options, ignoreTLS: true }), parcel, recipients);
}

/** The server would not talk, or not now; the domain's next one may. */
function isServerTrouble({ stage, verdict }: Answer): boolean {
  return stage === 'session' || stage === 'tls' || (stage === 'sender' && verdict === 'deferred');
}

function outcomeOf(answer: Answer, isAlone: boolean): Outcome {
  const { address, stage, verdict, reply } = answer;
  if (verdict === 'accepted') return { address, status: 'DELIVERED', reply };
  if (verdict === 'deferred' || isServerTrouble(answer))
    return { address, status: 'QUEUED', reply };
  // A refusal of the content does not say which of several recipients it means.
  const isAboutAddress = stage === 'recipient' || (stage === 'content' && isAlone);
  const suppress = isAboutAddress && isDeadAddress({ status: null, diagnostic: reply });
  return { address, status: 'BOUNCED', reply, suppress };
}
