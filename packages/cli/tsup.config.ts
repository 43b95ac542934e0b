import { packageBuild } from '../../tools/build/src/tsup.ts';
import { prebuiltPage } from './page/bundle.ts';

export default { ...packageBuild(), esbuildPlugins: [prebuiltPage(new URL('page/', import.meta.url))] };
