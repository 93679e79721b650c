// `npm run soak -- [OPERATIONS] [SEED]`: the simulation with real processes, which are killed.
import { runSoak } from '../simulation/soak/runSoak';
import { workAtStation } from '../simulation/soak/stationProcess';

const [first = '100000', second = '1'] = process.argv.slice(2);
if (first === 'station') await workAtStation(JSON.parse(second));
else
  console.log('The end state is as the model says.', await runSoak(Number(first), Number(second)));

// The stations' connections are still open.
process.exit();
