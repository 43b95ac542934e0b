export { writeJava } from './java/write-java.ts';
export { writeOrmXml } from './orm-xml/write-orm-xml.ts';
