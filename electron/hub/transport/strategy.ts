import type { Message } from '#shared/messages/message';
import { english } from '#shared/messages/translator';
import type { CompanyKind, PickupReceipt } from '#shared/rides/transportCompany';

export interface Pickup {
  passengerName: string;
  departureTime: string;
}

/** A pickup that the company has taken. */
export interface Booking extends Pickup {
  confirmation: string | null;
}

/** What every company can do, each in its own way. */
export interface TransportCompany {
  schedulePickup(pickup: Pickup): Promise<PickupReceipt>;
  /** Absent where the company can be told only by telephone. */
  cancelPickup?(booking: Booking): Promise<void>;
}

/** What is the same for every ride with one company. */
interface Journey {
  from: string;
  to: string;
  eventName: string;
  timeZone: string;
  /** How many milliseconds the company has to answer. */
  timeoutMs: number;
}

interface KindField extends Pick<CompanyKind['fields'][number], 'name' | 'type'> {
  label: Message;
  hint?: Message;
  /** What to show for each value that can be chosen. */
  options?: Record<string, Message>;
}

/** One way of reaching companies. */
export interface StrategyKind {
  label: Message;
  fields: KindField[];
  /** Throws, naming the field, if the organiser's values will not do. */
  create(config: Record<string, string>, journey: Journey): TransportCompany;
  /** Whether a company with these values has `cancelPickup`. Stations are told, to advise passengers. */
  canBeTold(config: Record<string, string>): boolean;
  /** The fields that say where secrets are sent. When one changes, they must be entered again. */
  addressFields: string[];
}

/**
 * `not-sent`: the company was not reached, so trying again is safe. `refused`: it said no.
 * `unknown`: it may have booked the ride, so trying again might book two.
 */
export class PickupFailure extends Error {
  override readonly name = 'PickupFailure';

  constructor(
    readonly outcome: 'not-sent' | 'refused' | 'unknown',
    readonly userMessage: Message,
    cause?: unknown,
  ) {
    super(english.format(userMessage), { cause });
  }
}
