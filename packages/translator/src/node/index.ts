export { readDomainConfig } from './read-config.js';
