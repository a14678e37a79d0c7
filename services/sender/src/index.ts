import type { Core } from '@mailstead/core';
import { findRecipient, openIntake } from '@mailstead/core/receiving';
import {
  claimShipment,
  type Outcome,
  recordOutcomes,
  type Shipment,
  sweepOutbox,
} from '@mailstead/core/delivery';
import { errorMessage, repeat, type Service } from '@mailstead/runtime';
import { createTransport } from 'nodemailer';

export function startSender(core: Core): Service {
  const { settings, log, bus } = core;
  const { outbound } = settings.delivery;
  const intake = openIntake(core);
  const relay =
    outbound.kind === 'relay' ? createTransport({ url: outbound.url, pool: true }) : null;

  async function deliver(
    { mailbox, mime }: Shipment,
    address: string,
  ): Promise<Omit<Outcome, 'address'>> {
    const verdict = await findRecipient(core, address);
    if (verdict.kind === 'accepted') {
      const receipt = await intake({ content: [mime], trace: '', sender: mailbox.address }, [
        verdict.mailbox,
      ]);
      return { status: receipt.kind === 'stored' ? 'DELIVERED' : 'QUEUED', reply: receipt.kind };
    }
    if (verdict.kind !== 'foreign')
      return { status: verdict.kind === 'unknown' ? 'BOUNCED' : 'QUEUED', reply: verdict.kind };
    if (!relay) return { status: 'SENT', reply: 'sandbox' };
    return relay.sendMail({ envelope: { from: mailbox.address, to: address }, raw: mime }).then(
      ({ response }) => ({ status: 'SENT', reply: response ?? '' }),
      (error: unknown) => ({ status: 'QUEUED', reply: errorMessage(error) }),
    );
  }

  const stopWorker = bus.queues.work('send', settings.delivery.concurrency, async (job) => {
    const shipment = await claimShipment(core, job);
    if (!shipment) return;
    const outcomes = shipment.recipients.map(async (address) => ({
      address,
      ...(await deliver(shipment, address)),
    }));
    await recordOutcomes(core, shipment, await Promise.all(outcomes));
  });
  const stopSweeper = repeat(log, 'sweep the outbox', settings.sweepIntervalMs, () =>
    sweepOutbox(core),
  );

  return {
    async stop() {
      await Promise.all([stopSweeper(), stopWorker()]);
      relay?.close();
    },
  };
}
