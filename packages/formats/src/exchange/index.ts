export { encodeExchange, exchangeFormatOfPath, parseExchange } from './table.js';
export type {
  DomainCatalog,
  ExchangeFormatName,
  ExchangeOptions,
  ReturnedCatalog,
  ReturnedFile,
} from './types.js';
