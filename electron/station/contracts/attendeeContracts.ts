import { z } from 'zod';
import { checkInFactSchema } from '#shared/checkIn/checkInFact';
import type { ContractRegistry } from '#shared/contracts/contractRegistry';
import { hasMethods } from '#shared/contracts/hasMethods';
import type { CheckInRecorder } from '../checkIn/checkInRecorder';
import type { CheckInService } from '../checkIn/checkInService';

/** Checks that the service and the recorder are each given the attendee interfaces that they need. */
export function attachAttendeeContracts(
  registry: ContractRegistry,
  checkInService: CheckInService,
  checkInRecorder: CheckInRecorder,
): void {
  registry.define('personalInfo', hasMethods('getId', 'getRecord'));
  registry.define('checkInManagement', hasMethods('verdictAt', 'markCheckIn'));
  registry.define(
    'recording',
    z.object({ fact: checkInFactSchema, number: z.instanceof(Promise) }),
  );

  registry.attachArgumentsValidator(checkInService, 'checkIn', ['personalInfo']);
  registry.attachArgumentsValidator(checkInService, 'checkIn', ['checkInManagement']);
  registry.attachArgumentsValidator(checkInRecorder, 'recordCheckIn', ['personalInfo']);
  registry.attachReturnValidator(checkInRecorder, 'recordCheckIn', 'recording');
}
