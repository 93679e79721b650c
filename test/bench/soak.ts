// `npm run soak -- [OPERATIONS] [SEED]`: the simulation with real processes, which are killed.
import { runSoak } from '../simulation/soak/runSoak';
import { runStation } from '../simulation/soak/stationProcess';

const [first = '100000', second = '1'] = process.argv.slice(2);
if (first === 'station') await runStation(JSON.parse(second));
else
  console.log('The end state is as the model says.', await runSoak(Number(first), Number(second)));
