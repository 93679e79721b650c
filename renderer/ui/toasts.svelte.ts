import { second } from '#shared/time/clock';
import { errorText } from './messages';

export interface Toast {
  message: string;
  tone: 'good' | 'bad';
  action?: { label: string; run(): unknown };
}

const durationMs = { good: 8 * second, bad: 15 * second };

/** Brief messages that never take the focus. */
export class Toasts {
  shown = $state.raw<Toast[]>([]);

  say(message: string, action?: Toast['action'], tone: Toast['tone'] = 'good'): void {
    const toast = { message, action, tone };
    this.shown = [...this.shown.filter((other) => other.message !== message).slice(-2), toast];
    setTimeout(() => this.dismiss(toast), durationMs[tone]);
  }

  fail(error: unknown): void {
    this.say(errorText(error), undefined, 'bad');
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }

  clear(): void {
    this.shown = [];
  }

  /** Awaits `work`. On failure, shows the error as a toast and resolves to undefined. */
  async attempt<T>(
    work: Promise<T>,
    success?: (result: T) => string | null | undefined,
  ): Promise<T | undefined> {
    try {
      const result = await work;
      const message = success?.(result);
      if (message) this.say(message);
      return result;
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }
}
