/** Words that only one topic has, and some that neighbouring topics share. */
export function topicText(topic: number): string {
  return Array.from({ length: 45 }, (_, i) => (i < 30 ? `t${topic}w${i}` : `shared${(topic + i) % 20}`)).join(' ');
}

/** Two notes on each topic. Their author links each to the one on its topic, to one on another, or to none. */
export function habitualVault(habit: 'alike' | 'unlike' | 'none', topics = 24): Record<string, string> {
  const notes: Record<string, string> = {};
  for (let n = 0; n < topics; n++) {
    const link = { alike: `[[B${n}]]`, unlike: `[[B${(n + 1) % topics}]]`, none: '' }[habit];
    notes[`A${n}.md`] = `${topicText(n)} ${link}`;
    notes[`B${n}.md`] = topicText(n).split(' ').slice(12).join(' ');
  }
  return notes;
}
