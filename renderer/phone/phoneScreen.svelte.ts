import { createContext } from 'svelte';
import type { Attendee } from '#shared/attendees/attendee';
import type { Door } from '#shared/checkIn/verdict';
import { isPhoneLink } from '#shared/phones/phoneLink';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { second } from '#shared/time/clock';
import { Formats } from '../ui/formats';
import { errorText, t } from '../ui/messages';
import { play } from '../ui/sounds';
import type { Outcome } from '../verdict/outcome';
import { soundOf } from '../verdict/verdictSound';
import type { ScanAnswer } from './station/phoneDoor';
import type { PhoneStation } from './station/phoneStation';

/** As at a desk, a verdict expires, so that an old "Welcome" is not taken for the next person's. */
const verdictDurationMs = 30 * second;

/** In milliseconds, on and off in turn. A yes is one short buzz, and anything else is longer. */
const vibrations = { yes: [60], attention: [90, 70, 90, 70, 90], no: [350, 100, 350] };

/** What the phone's screen shows, and what its scans and taps do. */
export class PhoneScreen {
  /** Goes up with each change at the station, and every few seconds for the time. */
  #revision = $state(0);
  #expiry: ReturnType<typeof setTimeout> | undefined;
  isLookingUp = $state(false);
  shown = $state.raw<(Outcome & { door: Door }) | null>(null);
  /** A link for phones that the camera has read, and that the volunteer has yet to accept. */
  offeredLink = $state<string | null>(null);

  constructor(private readonly plain: PhoneStation) {}

  /** Reading it makes a component follow the station. */
  get station(): PhoneStation {
    void this.#revision;
    return this.plain;
  }

  readonly settings = $derived(this.station.store.copy().settings());
  readonly door = $derived(this.station.door());
  readonly connection = $derived(this.station.sync()?.connection());
  readonly waiting = $derived(this.station.store.waiting().length);
  readonly #timeZone = $derived(this.station.store.copy().rules().timeZone);
  readonly formats = $derived(new Formats(this.#timeZone));

  refresh(): void {
    this.#revision++;
  }

  scan(text: string): void {
    if (isPhoneLink(text)) {
      // Anyone can hold up a link, so one counts only when the phone has lost its hub.
      if (this.connection !== 'online') this.offeredLink = text;
    } else if (this.door) void this.#answer(this.plain.scan(text, this.isLookingUp));
  }

  /** False if the text fits names among which the volunteer has to choose. */
  enter(text: string): Promise<boolean> {
    if (!isPhoneLink(text)) return this.#answer(this.plain.enter(text, this.isLookingUp));
    this.scan(text);
    return Promise.resolve(true);
  }

  find(text: string): Attendee[] {
    return this.plain.find(text);
  }

  admit(id: string): void {
    void this.#answer(this.plain.admit(id, this.isLookingUp));
  }

  /** The verdict stays up, since the person may be owed more. */
  async handOut(id: string, listId: string): Promise<void> {
    await this.plain.handOut(id, listId).then(
      () => play('tick'),
      (error: unknown) => this.#show([], errorText(error)),
    );
  }

  async undo(id: string, factId: string): Promise<void> {
    await this.plain.undo(id, factId).then(
      () => this.dismiss(),
      (error: unknown) => this.#show([], errorText(error)),
    );
  }

  dismiss(): void {
    this.shown = null;
  }

  async #answer(work: Promise<ScanAnswer | undefined>): Promise<boolean> {
    try {
      const answer = await work;
      if (answer === 'several') this.#show([], t('registrar.doubt.codes'));
      else if (answer) this.#show([answer], undefined, answer.isRepeat);
      return answer !== undefined;
    } catch (error) {
      this.#show([], errorText(error));
      return true;
    }
  }

  #show(results: CheckInResult[], failure?: string, isRepeat = false): void {
    const { door, isLookingUp: isLookUp } = this;
    if (!door) return;
    this.shown = { results, companions: [], failure, isLookUp, door };
    clearTimeout(this.#expiry);
    this.#expiry = setTimeout(() => this.dismiss(), verdictDurationMs);
    if (isRepeat) return;
    const sound = soundOf(this.shown, door, this.settings);
    play(sound);
    const isYes = ['welcome', 'goodbye', 'tick'].includes(sound);
    // Safari has no vibration.
    if ('vibrate' in navigator)
      navigator.vibrate(vibrations[isYes ? 'yes' : sound === 'alert' ? 'attention' : 'no']);
  }
}

export const [usePhone, providePhone] = createContext<PhoneScreen>();
