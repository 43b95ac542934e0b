export { mergeOrmXml, readOrmXmlSettings } from './merge-orm-xml.ts';
export { parseXml, type XmlElement, type XmlSource } from './parse-xml.ts';
export { type NamedEntry, type PersistenceUnit, readPersistenceXml } from './persistence-xml.ts';
