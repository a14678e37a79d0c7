// The wire format: WHATWG HTML §9.2.6. Some clients need LF endings and one space after each colon.
import { renderV1Event } from '@mailstead/events';
import { renderOnce } from '../render-once.ts';

export const HEARTBEAT = ':heartbeat\n\n';

const RECONNECT_DELAY_MS = 1000;

function frame(id: string | undefined, event: string, json: string): string {
  return `${id === undefined ? '' : `id: ${id}\n`}event: ${event}\ndata: ${json}\n\n`;
}

export const eventFrame = renderOnce((event) => frame(event.id, event.type, renderV1Event(event)));

export function reconnectFrame(position: string): string {
  return `retry: ${RECONNECT_DELAY_MS}\n${frame(position, 'reconnect', '{}')}`;
}

/**
 * Gives a client a cursor before its first event. Browsers take the id of a frame without data, but
 * the `eventsource` package does not. So an EventSource, which drops event names that nobody listens
 * for, gets a whole frame. The SDKs hand every whole frame to their caller, and get the id alone.
 */
export function positionFrame(position: string, isEventSource: boolean): string {
  return isEventSource ? frame(position, 'ready', '{}') : `id: ${position}\n\n`;
}

const GAPS = {
  unknown_cursor: 'The last event id is not one of this account; the stream starts from now',
  expired: 'Some events after the last event id have expired; the stream goes on with those kept',
  replay_limit: 'More events were missed than MAILSTEAD_REPLAY_LIMIT; the newest of them follow',
};

export function gapFrame(reason: keyof typeof GAPS, position?: string): string {
  return frame(position, 'gap', JSON.stringify({ reason, message: GAPS[reason] }));
}
