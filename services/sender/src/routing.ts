import type { Core } from '@mailstead/core';
import type { Shipment } from '@mailstead/core/delivery';
import { findRecipient, openIntake } from '@mailstead/core/receiving';
import type { Destination } from './destinations.ts';
import { domainOf } from './parcel.ts';
import { directTransport } from './transports/direct.ts';
import { localTransport } from './transports/local.ts';
import { openRelay } from './transports/relay.ts';
import { sandboxTransport } from './transports/sandbox.ts';
import { sameForAll, type Transport } from './transports/transport.ts';

/** Recipients that travel together. */
export interface Leg {
  transport: Transport;
  recipients: string[];
  /** Set when it leaves this machine. */
  destination?: Destination;
}

export interface Router {
  /** At least one leg, and each of the shipment's recipients in exactly one. */
  plan(shipment: Shipment): Promise<Leg[]>;
  close(): void;
}

export function openRouter(core: Core): Router {
  const { outbound, relayConnections, directConnections } = core.settings.delivery;
  const intake = openIntake(core);
  const direct = directTransport(core);
  const relay = outbound.kind === 'relay' ? openRelay(core, outbound.url) : null;

  // The caller was told whether its message is in the sandbox, so a change of setting cannot alter that.
  function outsideLegs({ sandbox }: Shipment, recipients: string[]): Leg[] {
    if (recipients.length === 0) return [];
    if (sandbox) return [{ transport: sandboxTransport, recipients }];
    if (relay) {
      const destination = { name: 'the relay', connections: relayConnections };
      return [{ transport: relay.send, recipients, destination }];
    }
    if (outbound.kind === 'sandbox') return [hold(recipients, 'MAILSTEAD_OUTBOUND is sandbox')];
    return [...new Set(recipients.map(domainOf))].map((domain) => ({
      transport: direct,
      recipients: recipients.filter((address) => domainOf(address) === domain),
      destination: { name: domain, connections: directConnections },
    }));
  }

  return {
    async plan(shipment) {
      if (shipment.suspended) return [hold(shipment.recipients, 'the sender is suspended')];
      const verdicts = await Promise.all(
        shipment.recipients.map(async (address) => ({
          address,
          verdict: await findRecipient(core, address),
        })),
      );
      const local = verdicts.filter(({ verdict }) => verdict.kind !== 'foreign');
      const outside = verdicts.filter(({ verdict }) => verdict.kind === 'foreign');
      const addressesOf = (some: typeof verdicts): string[] => some.map(({ address }) => address);

      const legs = outsideLegs(shipment, addressesOf(outside));
      if (local.length === 0 && legs.length > 0) return legs;
      return [
        ...legs,
        { transport: localTransport(intake, local), recipients: addressesOf(local) },
      ];
    },
    close: () => relay?.close(),
  };
}

function hold(recipients: string[], cause: string): Leg {
  const result = sameForAll(recipients, 'QUEUED', `Held while ${cause}`);
  return { recipients, transport: () => Promise.resolve(result) };
}
