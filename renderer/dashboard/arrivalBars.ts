import { slotLength } from '#shared/counts/attendance';
import { day, minute } from '#shared/time/clock';

const barMinutes = [5, 10, 15, 30, 60, 120, 240];
const bars = { min: 18, max: 48 };

export interface ArrivalBars {
  minutes: number;
  /** Oldest first, with no gaps. */
  bars: { start: number; count: number }[];
}

/** Groups the last week's five-minute arrival counts into between 18 and 48 bars. */
export function arrivalBars(slots: [string, number][], now: number): ArrivalBars | null {
  const all = slots.map(([start, count]) => ({ start: Date.parse(start), count }));
  const latest = Math.max(...all.map(({ start }) => start));
  const shown = all.filter(({ start }) => start > latest - 7 * day);
  if (shown.length === 0) return null;

  const first = Math.min(...shown.map(({ start }) => start));
  // Within an hour of the latest arrival, the chart extends to now, so that a lull is visible.
  const last = now > latest && now - latest < 12 * slotLength ? now : latest;
  const minutes = barMinutes.find((length) => (last - first) / (length * minute) < bars.max) ?? 240;
  const length = minutes * minute;
  const end = Math.floor(last / length);
  const count = Math.max(bars.min, end - Math.floor(first / length) + 1);
  return {
    minutes,
    bars: Array.from({ length: count }, (_, at) => {
      const index = end - count + 1 + at;
      const inBar = shown.filter(({ start }) => Math.floor(start / length) === index);
      return { start: index * length, count: inBar.reduce((sum, slot) => sum + slot.count, 0) };
    }),
  };
}
