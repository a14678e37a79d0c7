export { deliverSample } from './deliver.ts';
