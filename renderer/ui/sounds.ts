import { afterPaint } from './afterPaint';

/** Each note is its pitch in hertz and its length in seconds. A pitch of 0 is a rest. */
type Tune = { wave: OscillatorType; notes: [number, number][] };

// The tunes differ in rhythm as well as pitch, so that they can be told apart in a loud hall.
// prettier-ignore
const tunes = {
  welcome: { wave: 'sine', notes: [[784, 0.08], [1175, 0.2]] },
  goodbye: { wave: 'sine', notes: [[880, 0.08], [587, 0.2]] },
  'already-in': { wave: 'triangle', notes: [[587, 0.1], [0, 0.05], [587, 0.1]] },
  'not-inside': { wave: 'triangle', notes: [[440, 0.1], [0, 0.05], [440, 0.1]] },
  pending: { wave: 'triangle', notes: [[523, 0.1], [659, 0.1], [523, 0.18]] },
  cancelled: { wave: 'sawtooth', notes: [[196, 0.18], [147, 0.36]] },
  'wrong-list': { wave: 'square', notes: [[330, 0.1], [0, 0.05], [330, 0.1], [262, 0.2]] },
  unknown: { wave: 'square', notes: [[165, 0.32]] },
  alert: { wave: 'triangle', notes: [[988, 0.09], [1319, 0.09], [988, 0.09], [1319, 0.09], [988, 0.09], [1319, 0.2]] },
  tick: { wave: 'sine', notes: [[660, 0.1]] },
  go: { wave: 'sine', notes: [[1320, 0.3]] },
  catch: { wave: 'triangle', notes: [[784, 0.04], [1047, 0.04], [1568, 0.14]] },
  win: { wave: 'triangle', notes: [[523, 0.1], [659, 0.1], [784, 0.1], [1047, 0.45]] },
} satisfies Record<string, Tune>;

export type Sound = keyof typeof tunes;

let audio: AudioContext | undefined;

function sound({ wave, notes }: Tune): void {
  audio ??= new AudioContext();
  let start = audio.currentTime;
  for (const [frequency, length] of notes) {
    if (frequency > 0) {
      const oscillator = new OscillatorNode(audio, { type: wave, frequency });
      const envelope = new GainNode(audio, { gain: 0 });
      const loudness = wave === 'sine' || wave === 'triangle' ? 0.3 : 0.1;
      envelope.gain
        .setValueAtTime(0, start)
        .linearRampToValueAtTime(loudness, start + 0.008)
        .linearRampToValueAtTime(0, start + length);
      oscillator.connect(envelope).connect(audio.destination);
      oscillator.start(start);
      oscillator.stop(start + length);
    }
    start += length;
  }
}

/** Plays after the next paint, since opening the audio device can take longer than a frame. */
export function play(name: Sound): void {
  void afterPaint().then(() => sound(tunes[name]));
}

/** A phone's browser lets a page sound only once its audio has been started during a tap or a key press. */
export function unlockSound(): void {
  void (audio ??= new AudioContext()).resume();
}
