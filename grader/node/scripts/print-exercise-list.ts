// `npm run docs`: prints docs/exercises.md.
import { list } from '../commands/list';
import { chapters } from '../course/catalogue';
import { createWording } from '../host/wording';

const say = createWording('en');
const exercises = new Map(list().map((exercise) => [exercise.id, exercise]));

const sections = Object.entries(chapters()).map(([topic, ids]) => {
  const items = ids.map((id) => {
    const { title, kind, exports: names } = exercises.get(id)!;
    const exported = names.map((name) => `\`${name}\``).join(', ');
    return `- [\`${id}\`](../exercises/${id}/statement.en.md): ${title} (${kind}; exports ${exported})`;
  });
  return `## ${say(`terminal.topic.${topic}`)}\n\n${items.join('\n')}`;
});

const head = `# The built-in exercises

There are ${exercises.size}, in the order of a course. Each id leads to its statement, and has its [kind](writing-exercises.md#kinds) in brackets. \`npm run docs\` writes this page.`;

console.log([head, ...sections].join('\n\n'));
