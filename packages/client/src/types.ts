// Everything here is derived from the API's own schemas, by way of its OpenAPI document.
import type { components, paths } from './generated/api.ts';

export type Schemas = components['schemas'];
export type Attachment = Schemas['Attachment'];
export type Mailbox = Schemas['Mailbox'];
export type Message = Schemas['Message'];
export type Thread = Schemas['Thread'];
export type Webhook = Schemas['Webhook'];
export type WebhookEvent = Schemas['Event'];
/** `id` is what to resume from. */
export type MailEvent = WebhookEvent & { id: string };

type Method = 'get' | 'post' | 'patch' | 'delete';

/** A route, such as `GET /v1/mailboxes/{id}`. */
export type Endpoint = {
  [P in keyof paths]: {
    [M in Method]: paths[P][M] extends undefined ? never : `${Uppercase<M>} ${P}`;
  }[Method];
}[keyof paths];

type Operation<E> = E extends `${infer M} ${infer P extends keyof paths}`
  ? paths[P][Lowercase<M> & Method]
  : never;
type Json<T> = T extends { content: { 'application/json': infer Value } } ? Value : never;

export type PathOf<E> = Operation<E> extends { parameters: { path?: infer Path } } ? Path : never;
export type QueryOf<E> =
  Operation<E> extends { parameters: { query?: infer Query } } ? Query : never;
export type BodyOf<E> = Operation<E> extends { requestBody?: infer Body } ? Json<Body> : never;
export type ResultOf<E> =
  Operation<E> extends { responses: infer Answers }
    ? Json<Answers[keyof Answers & (200 | 201 | 202)]>
    : never;
