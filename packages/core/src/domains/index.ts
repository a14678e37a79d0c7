export { dkimKeyFor, type DkimKey } from './dkim.ts';
export { bounceDomainOf } from './records.ts';
