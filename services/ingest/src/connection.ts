import type { Socket } from 'node:net';
import type { Logger, Settings } from '@mailstead/runtime';
import type { SMTPServer } from 'smtp-server';
import { SMTPConnection } from 'smtp-server/lib/smtp-connection';
import type { Certificate } from './certificate.ts';
import type { Peer } from './peer.ts';

/** What the connections of one listener share. */
export interface Door {
  settings: Settings['receiving'];
  log: Logger;
  /** Holds the options and the handlers. It does not listen itself. */
  protocol: SMTPServer;
  certificate: Certificate;
  connections: Set<SmtpConnection>;
  isStopping: boolean;
}

type Path = ReturnType<SMTPConnection['_parseAddressCommand']>;

const ENHANCED_CODE = /^[245]\.\d+\.\d+ /;
const UNBRACKETED_PATH = /^([^:]+:)\s*([^\s<>]+)(?=\s|$)/;
const BARE_ROLE = /^(RCPT TO:\s*<(?:postmaster|abuse))>/i;
const QUOTED_LOCAL_PART = /^([^:]+:\s*<)("(?:[ !#-[\]-~]|\\[ -~])*")@/;

/** smtp-server's connection, changed where the library has no option for what an MX needs. */
export class SmtpConnection extends SMTPConnection {
  readonly #door: Door;
  readonly #network: string;

  constructor(door: Door, socket: Socket, peer: Peer) {
    super(door.protocol, socket, { remoteAddress: peer.address });
    this.#door = door;
    this.#network = peer.network;
    this.on('error', (err) => door.log.debug({ err }, 'SMTP connection error'));
  }

  /** Greets at once. The library waits 100 ms, which holds a sender to ten connections a second. */
  override init(): void {
    const { connections, settings } = this.#door;
    const neighbours = [...connections].filter((other) => other.#network === this.#network);
    this._setListeners(() => {
      if (connections.size >= settings.maxConnections) {
        this.send(421, `4.3.2 All ${settings.maxConnections} connections are in use; try later`);
      } else if (neighbours.length >= settings.maxConnectionsPerAddress) {
        this.send(421, `4.7.0 Your address may hold ${neighbours.length} connections at once`);
      } else {
        connections.add(this);
        this.connectionReady();
      }
    });
  }

  dismiss(): void {
    this.send(421, '4.3.2 The server is stopping; try again shortly');
  }

  dismissIfIdle(): void {
    if (!this.session.envelope.mailFrom) this.dismiss();
  }

  /** Runs whenever a transaction ends, after its reply. */
  override _resetSession(): void {
    super._resetSession();
    if (this.#door.isStopping) this.dismiss();
  }

  override close(): void {
    this.#door.connections.delete(this);
    super.close();
  }

  override _onClose(): void {
    this.#door.connections.delete(this);
    super._onClose();
  }

  /** Lets a reply bring its own enhanced code (RFC 3463), in place of the library's guess. */
  override send(code: number, text?: string | string[] | null, context?: string | false): void {
    super.send(code, text, typeof text === 'string' && ENHANCED_CODE.test(text) ? false : context);
  }

  override handler_STARTTLS(command: Buffer, done: () => void): void {
    const { certificate, protocol, log } = this.#door;
    certificate().then(
      (context) => {
        if (this._closing || this._closed) return done();
        protocol.secureContext.set('*', context);
        super.handler_STARTTLS(command, done);
      },
      (err: unknown) => {
        log.error({ err }, 'could not make a certificate');
        this.send(454, '4.7.0 TLS is not available at the moment');
        done();
      },
    );
  }

  /**
   * Also takes a quoted local part (RFC 5321 §4.1.2), a role without a domain (§4.1.1.3), and a
   * path without brackets, as devices send.
   */
  override _parseAddressCommand(name: string, command: Buffer | string): Path {
    const line = command
      .toString()
      .replace(UNBRACKETED_PATH, '$1<$2>')
      .replace(BARE_ROLE, `$1@${this.name}>`);
    const quoted = QUOTED_LOCAL_PART.exec(line)?.[2];
    const path = super._parseAddressCommand(name, line.replace(QUOTED_LOCAL_PART, '$1q@'));
    return path && quoted ? { ...path, address: quoted + path.address.slice(1) } : path;
  }
}
