export { findProblem } from './check.ts';
export { dkimKeyFor, type DkimKey } from './dkim.ts';
export { addDomain, deleteDomain, type Domain, getDomain, listDomains } from './domains.ts';
export { platformRecords } from './platform.ts';
export { type DnsRecord, recordsFor } from './records.ts';
export { checkPendingDomains, verifyDomain } from './verify.ts';
