import { packageBuild } from '../../tools/build/src/tsup.ts';

export default packageBuild();
