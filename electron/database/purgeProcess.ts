// The process that purges the station's database which is its last argument. The station may kill it at any moment.
import { purgeStationFile } from './purgeStationFile';
import { durableJournal, openSqlite } from './sqlite';

const db = openSqlite(process.argv.at(-1) ?? '');
// A process that waits for the disk cannot be killed, so this one does that only in checkpoints, without the write lock.
db.exec(`${durableJournal}; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -16000`);
purgeStationFile(db);
db.close();
process.exit();
