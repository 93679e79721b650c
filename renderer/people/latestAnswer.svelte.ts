import { untrack } from 'svelte';
import { restAfter } from '#shared/time/rest';
import { afterPaint } from '../ui/afterPaint';

/**
 * Keeps the answer to a question up to date while a component lives. Counting a long list takes a while, so
 * after a mere change of `version` it rests before it asks again. A failure keeps the previous answer.
 */
export function latestAnswer<Question, Answer>(
  question: () => Question,
  version: () => unknown,
  ask: (question: Question) => Promise<Answer>,
): { readonly current: Answer | undefined } {
  const key = $derived(JSON.stringify(question()));
  let latest = $state.raw<{ key: string; answer: Answer }>();

  $effect(() => {
    const [askedKey, asked] = [key, untrack(question)];
    let [isAsking, isStale, isOver] = [false, false, false];

    async function refresh(): Promise<void> {
      isStale = true;
      if (isAsking) return;
      isAsking = true;
      while (isStale && !isOver) {
        isStale = false;
        await afterPaint();
        const started = performance.now();
        const answer = await ask(asked).catch(() => undefined);
        if (answer !== undefined && !isOver) latest = { key: askedKey, answer };
        await new Promise((resolve) => setTimeout(resolve, restAfter(performance.now() - started)));
      }
      isAsking = false;
    }

    $effect(() => {
      version();
      void untrack(refresh);
    });
    return () => (isOver = true);
  });

  return {
    get current() {
      return latest?.key === key ? latest.answer : undefined;
    },
  };
}
