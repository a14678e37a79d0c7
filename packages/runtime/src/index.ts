export * from './dns.ts';
export * from './errors.ts';
export * from './http.ts';
export * from './logger.ts';
export * from './repeat.ts';
export * from './service.ts';
export * from './settings/index.ts';
export * from './shutdown.ts';
