import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import type { Core } from '@mailstead/core';
import { listen, type Service } from '@mailstead/runtime';
import { SMTPServer } from 'smtp-server';
import { openCertificate } from './certificate.ts';
import { type Door, SmtpConnection } from './connection.ts';
import { isInRanges, type Peer, peerOf } from './peer.ts';
import { readProxyHeader } from './proxy-header.ts';
import { openTransactions } from './transactions.ts';

/** Sockets that are closing, or still owe their PROXY header, come on top of the sessions. */
const SOCKETS_PER_SESSION = 4;

export async function startIngest(core: Core): Promise<Service> {
  const { settings, log } = core;
  const { receiving } = settings;
  // On a large machine V8 lets the heap grow fourfold between collections, and long bodies fill it.
  setFlagsFromString('--heap-growing-percent=50');
  const transactions = await openTransactions(core);
  const door: Door = {
    settings: receiving,
    log,
    certificate: await openCertificate(core),
    connections: new Set(),
    isStopping: false,
    protocol: new SMTPServer({
      name: settings.hostname,
      heloResponse: '%s greets %s',
      disabledCommands: ['AUTH', 'XCLIENT', 'XFORWARD', 'WIZ', 'SHELL', 'KILL'],
      disableReverseLookup: true,
      hideENHANCEDSTATUSCODES: false,
      lenientAddressParsing: true,
      size: receiving.maxMessageBytes,
      maxRecipients: receiving.maxRecipients,
      socketTimeout: receiving.idleTimeoutMs,
      // These blank out smtp-server's built-in key, which is public.
      key: undefined,
      cert: undefined,
      logger: false,
      ...transactions.handlers,
    }),
  };

  const awaitingHeader = new Set<Socket>();
  async function identify(socket: Socket): Promise<Peer> {
    const direct = peerOf(socket.remoteAddress ?? '');
    if (!isInRanges(direct, receiving.proxies)) return direct;
    awaitingHeader.add(socket);
    const client = await readProxyHeader(socket).finally(() => awaitingHeader.delete(socket));
    return client ? peerOf(client) : direct;
  }

  const listener = createServer((socket) => {
    socket.on('error', () => socket.destroy());
    socket.once('close', core.metrics.openConnection('SMTP'));
    identify(socket).then(
      (peer) => new SmtpConnection(door, socket, peer).init(),
      (err: unknown) => {
        log.debug({ err }, 'dropped an SMTP connection');
        socket.destroy();
      },
    );
  });
  listener.maxConnections = SOCKETS_PER_SESSION * receiving.maxConnections;
  await listen(listener, {
    host: settings.host,
    port: receiving.smtpPort,
    setting: 'MAILSTEAD_SMTP_PORT',
  });
  listener.on('error', (err) => log.error({ err }, 'could not accept an SMTP connection'));

  return {
    async stop() {
      door.isStopping = true;
      const closed = once(listener.close(), 'close');
      for (const socket of awaitingHeader) socket.destroy();
      for (const connection of door.connections) connection.dismissIfIdle();
      const grace = setTimeout(() => {
        for (const connection of door.connections) connection.dismiss();
      }, receiving.stopGraceMs);
      await closed;
      clearTimeout(grace);
      await transactions.settled();
    },
  };
}
