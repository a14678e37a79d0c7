export * from './events.ts';
export * from './mail.ts';
export * from './sessions.ts';
