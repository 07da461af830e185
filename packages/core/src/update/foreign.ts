export { importerOf, isInOtherLanguage } from './importer.js';
