import { packageBuild } from '../../tools/build/src/tsup.ts';

export default packageBuild('src/generator/bin.ts');
